// @vitest-environment jsdom
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { createFormControl } from "react-hook-form";
import { Interface } from "reliant-type";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { codesOf } from "./issues";

test("React Hook Form validates with one of our schemas", async () => {
  const schema = Interface({ email: "email", seats: [{ count: "int(1,)" }] }, { loose: true }).rule(
    "email",
    async (email) => email !== "taken@b.de" || "Taken",
  );
  const form = createFormControl({
    resolver: standardSchemaResolver(schema),
    defaultValues: { email: "taken@b.de", seats: [{ count: "0" }] },
  });
  const valid = vi.fn();
  const invalid = vi.fn();
  await form.handleSubmit(valid, invalid)();
  expect(invalid.mock.calls[0][0]).toMatchObject({
    email: { message: "Taken" },
    seats: [{ count: { message: "Enter 1 or more" } }],
  });

  form.reset({ email: "a@b.de", seats: [{ count: "2" }] });
  await form.handleSubmit(valid, invalid)();
  expect(valid.mock.calls[0][0]).toEqual({ email: "a@b.de", seats: [{ count: 2 }] });
});

test("validate is synchronous unless something has to be awaited", () => {
  expect(Interface({ a: "int" })["~standard"].validate({ a: 1 })).toEqual({ value: { a: 1 } });
});

test("a Zod schema works as a field, also an async one", async () => {
  const schema = Interface({ point: z.object({ x: z.number("Not a number") }), name: z.string().trim().optional() });
  expect(schema.parse({ point: { x: 1 }, name: " a " })).toEqual({ point: { x: 1 }, name: "a" });
  expect(schema.safeParse({ point: { x: "1" } }).errors).toMatchObject([
    { path: ["point", "x"], code: "custom", message: "Not a number" },
  ]);
  expect(codesOf(schema.safeParse({}))).toEqual(["point required"]);

  const later = Interface({ n: z.number().refine(async (n) => n > 0) });
  expect(codesOf(await later.safeParseAsync({ n: 0 }))).toEqual(["n custom"]);
  expect(() => later.safeParse({ n: 1 })).toThrow("safeParseAsync");
});
