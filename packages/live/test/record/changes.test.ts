import fc from "fast-check";
import { createForm, fromStandard, Interface, Make, parseChanges, parseChangesAsync } from "reliant-type";
import { expect, test, vi } from "vitest";
import { z } from "zod";

const Customer = Interface({
  age: "number",
  kind: "personal|business",
  vat: "when kind=business *? string! : =null",
  firm: "when kind=business *? string!",
  prices: Make.record("string", "int"),
  home: { city: "string!", floor: "int|null" },
  off: Make.union({ by: "=fixed", sum: "int" }, { by: "=percent", n: Make.field("int").default(10) }),
  tags: "string![]",
});
const stored = {
  ...{ age: 30, kind: "business", vat: "NO1", firm: "Acme", prices: { a: 1, b: 2 } },
  ...{ home: { city: "Oslo", floor: 2 }, off: { by: "fixed", sum: 5 }, tags: ["x"] },
};
const open = (schema = Customer, initialValues = stored) => createForm(schema, { initialValues });
const overJson = (value) => JSON.parse(JSON.stringify(value));

test("what is invalid is left out", () => {
  const form = open();
  form.setValues({ age: "12x", home: { city: "", floor: "3" }, tags: ["y", ""] });
  expect(form.getChanges()).toStrictEqual({ home: { floor: 3 } });
});

test("a field that a condition has changed is among the changes, and so is a removed key", () => {
  const form = open();
  form.setValue("kind", "personal");
  form.setValue("prices", { a: 1 });
  expect(form.getChanges()).toStrictEqual({ kind: "personal", vat: null, firm: undefined, prices: { b: undefined } });
  expect(overJson(form.getChanges()).prices).toEqual({ b: null });
});

test("transforms run, be they Zod's, a group's or async, and untouched fields stay out", async () => {
  const upper = (text) => text.toUpperCase();
  const zod = open(
    fromStandard(z.object({ a: z.string().transform(upper), b: z.string().transform(upper), n: z.number() })),
    { a: "a", b: "b", n: 1 },
  );
  zod.setValue("a", "x");
  expect(zod.getChanges()).toStrictEqual({ a: "X" });
  zod.setValue("n", "many");
  expect(zod.getChanges()).toStrictEqual({ a: "X" });

  const later = Make.field("string").transform(async (text) => upper(text));
  const point = Interface({ x: "int", y: "int" }).transform(({ x, y }) => [x, y]);
  const own = open(Interface({ a: later, b: later, point }), { a: "a", b: "b", point: { x: 1, y: 2 } });
  own.setValues({ a: "x", point: { x: "5" } });
  await vi.waitFor(() => expect(own.getState().isValid).toBe(true));
  expect(own.getChanges()).toStrictEqual({ a: "X", point: [5, 2] });
});

test("a computed field is among the changes when its result is another", () => {
  const schema = Interface({ a: "int", b: "int", twice: "int" }).compute("twice", ({ values }) => values.a * 2);
  const form = open(schema, { a: 1, b: 1, twice: 2 });
  form.setValue("b", 5);
  expect(form.getChanges()).toStrictEqual({ b: 5 });
  form.setValue("a", 5);
  expect(form.getChanges()).toStrictEqual({ a: 5, b: 5, twice: 10 });
});

test("a field that is edited back after it was submitted is a change", async () => {
  const form = open();
  form.setValue("age", 31);
  await form.submit();
  form.setValue("age", 30);
  expect(form.getChanges()).toStrictEqual({ age: 30 });
});

test("parseChanges checks the whole record, and changes neither argument", async () => {
  const before = structuredClone(stored);
  expect(parseChanges(Customer, stored, { firm: "Bolt AS" }).data).toEqual({ ...stored, firm: "Bolt AS" });
  expect((await parseChangesAsync(Customer, stored, { firm: "" })).errors).toMatchObject([{ path: ["firm"] }]);
  for (const changes of [null, "text", { age: null }, { home: [] }])
    expect(parseChanges(Customer, stored, changes).success).toBe(false);
  parseChanges(Customer, stored, JSON.parse('{"prices":{"__proto__":{"polluted":1}},"__proto__":{"polluted":1}}'));
  expect([stored, {}.polluted]).toEqual([before, undefined]);
});

test("the changes of a valid form, sent as JSON and applied to the record, give the form's output", async () => {
  const edit = fc.constantFrom(
    ...[
      ["age", "31"],
      ["age", "30"],
      ["kind", "personal"],
      ["kind", "business"],
      ["vat", "SE2"],
      ["firm", "Bolt"],
    ],
    ...[
      ["prices", { a: 1 }],
      ["prices.c", "3"],
      ["prices", {}],
      ["home.city", "Rome"],
      ["home.floor", ""],
    ],
    ...[
      ["off.by", "percent"],
      ["off.by", "fixed"],
      ["off.n", "20"],
      ["tags", []],
      ["tags.1", "y"],
    ],
  );
  await fc.assert(
    fc.asyncProperty(fc.array(edit, { maxLength: 6 }), async (edits) => {
      const form = open();
      for (const [path, value] of edits) form.setValue(path, value);
      const changes = overJson(form.getChanges());
      const { success, data } = await form.submit();
      fc.pre(success);
      expect(parseChanges(Customer, stored, changes).data).toEqual(data);
    }),
  );
});
