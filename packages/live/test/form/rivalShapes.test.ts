import { createForm, Interface, Make, parseFormData } from "reliant-type";
import { describe, expect, test } from "vitest";

const post = (schema, body) => parseFormData(schema, new URLSearchParams(body));

const schemas = {
  "a condition": (one) => Interface({ m: { kind: "one|many", to: `when kind=many *? int[] : ${one}` } }),
  "a union": (one) => Interface({ m: Make.union({ kind: "=one", to: one }, { kind: "=many", to: "int[]" }) }),
};

describe.each(Object.entries(schemas))("a field that %s makes a list or one value", (_, schemaWith) => {
  test.each([
    ["int", "&m.to=7", 7],
    ["string", "&m.to=7", "7"],
    ["a|b", "&m.to=b", "b"],
    ["boolean", "&m.to=on", true],
    ["date", "&m.to=2031-03-07", new Date("2031-03-07")],
    ["int?", "&m.to=", undefined],
  ])("is posted as one %s", (one, entry, to) => {
    expect(post(schemaWith(one), `m.kind=one${entry}`).data).toEqual({ m: { kind: "one", to } });
  });

  test("is posted as a list of one", () => {
    expect(post(schemaWith("int"), "m.kind=many&m.to=7").data).toEqual({ m: { kind: "many", to: [7] } });
  });

  test("refuses two values for one, and drops neither", () => {
    const { errors, reply } = post(schemaWith("int"), "m.kind=one&m.to=7&m.to=8");
    expect(errors).toMatchObject([{ path: ["m", "to"], code: "invalid_type" }]);
    expect(reply.values.m.to).toEqual(["7", "8"]);
  });

  test("follows the list that its controls give a form", async () => {
    const form = createForm(schemaWith("int"), { initialValues: { m: { kind: "many", to: ["7"] } } });
    form.setValue("m.kind", "one");
    expect((await form.submit()).data).toEqual({ m: { kind: "one", to: 7 } });
    const errorAfter = (name, value) => (form.setValue(name, value), form.getField("m.to").issues[0]?.code);
    expect(errorAfter("m.to.0", "x")).toBe("invalid_type");
    expect(errorAfter("m.to.0", "8")).toBe(undefined);
    expect(errorAfter("m.to.1", "9")).toBe("invalid_type");
    expect(errorAfter("m.to", [])).toBe("required");
  });
});

test("a field that is never a list refuses one", async () => {
  const form = createForm(Interface({ to: "string" }), { initialValues: { to: ["a"] } });
  expect((await form.submit()).errors).toMatchObject([{ code: "invalid_type" }]);
});

test("a field that takes either keeps its list", () => {
  expect(post(Interface({ to: "string|string[]" }), "to=a").data).toEqual({ to: ["a"] });
});

test("a list has no errors for the positions of a tuple that another branch has", () => {
  const schema = Interface({
    m: Make.union({ kind: "=range", at: Make.tuple("int", "int") }, { kind: "=any", at: "int[]" }),
  });
  const form = createForm(schema, { initialValues: { m: { kind: "range" } } });
  const isValidAfter = (name, value) => (form.setValue(name, value), form.getState().isValid);
  expect(form.getState().isValid).toBe(false);
  expect(isValidAfter("m.kind", "any")).toBe(true);
  expect(isValidAfter("m.at", [undefined])).toBe(false);
  expect(isValidAfter("m.at", [])).toBe(true);
  form.array("m.at").append("1");
  expect(form.getState().isValid).toBe(true);
  expect(isValidAfter("m.kind", "range")).toBe(false);
  expect(isValidAfter("m.at.1", "2")).toBe(true);
});
