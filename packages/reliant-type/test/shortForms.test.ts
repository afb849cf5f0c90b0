import { Docs, Extensions, Interface, Live, Quick, Smart, When } from "reliant-type";
import { expect, test } from "vitest";

test("Quick's members work away from the objects that they come from", () => {
  const User = Interface({ ...Quick.fromSample({ id: 1 }), note: Quick.when("id").is(1).then("string!") });
  expect(Quick.live(User).validateField("id", 0).isValid).toBe(false);
  expect(Quick.stream(User).validate({ id: 2 }).status).toBe("valid");
  expect(Quick.fromJsonSchema({ type: "integer" }).is(1.5)).toBe(false);
  expect(Quick.typescript(User)).toContain("id: number");
  expect(Quick.openapi(User).openapi).toMatch(/^3\.1/);
  expect(Quick.docs(User).markdown).toContain("note");
});

test("Extensions groups the four", () => expect(Extensions).toEqual({ Smart, When, Live, Docs }));
