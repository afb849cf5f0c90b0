import fc from "fast-check";
import { createForm, Interface, Make } from "reliant-type";
import { describe, expect, test } from "vitest";

const fields = {
  sku: "string!",
  qty: "int",
  note: "string?",
  gift: "boolean",
  card: "when gift *? string!",
  fee: "when express *? int : =0",
  size: { width: "int" },
  "extra?": { text: "string?" },
  tags: "string[]",
};
const rowAt = (index) => ({ sku: `s${index}`, qty: "1", fee: "2", size: { width: index }, tags: [] });
const rowsOf = (count) => Array.from({ length: count }, (_, index) => rowAt(index));
const count = (rows, test) => `${rows.filter(test).length}`;

// Each message tells what the rule saw, so a stale verdict shows.
const rules = {
  "one column": (sku, { values }) => count(values.items, (row) => row?.sku === sku) === "1" || "Twice",
  "a converted column": (_, { values }) => count(values.items, (row) => row?.qty === 1),
  "a column that only some edits bring it to read": (sku, { values }) =>
    count(values.items, (row) => row?.sku) && sku === "x" ? count(values.items, (row) => row?.note === "b") : true,
  "columns with conditions": (_, { values }) => count(values.items, (row) => row?.card === "a" || row?.fee === 2),
  "groups and lists in rows": (_, { values }) =>
    count(values.items, (row) => row?.size.width === 7 || row?.extra?.text === "a" || row?.tags.length),
  "the keys of rows alone": (_, { values }) => `${values.items.flatMap((row) => Object.keys(row ?? {})).length}`,
  "whole rows": (_, { values }) => `${JSON.stringify(values.items.map((row) => ({ ...row }))).length}`,
  "its own row among the others": (_, { parent, values }) =>
    `${values.items.indexOf(parent)} of ${count(values.items, (row) => row?.qty === parent.qty)}`,
};

const index = fc.nat(29);
const edits = [
  ["sku", ["x", "s1", ""]],
  ["qty", ["1", "2", "many", ""]],
  ["note", ["a", "b", ""]],
  ["gift", [true, false]],
  ["card", ["a", "b", ""]],
  ["size.width", ["7", "8", "wide"]],
  ["extra.text", ["a", "b", ""]],
  ["tags", [[], ["a"]]],
].map(([key, values]) =>
  fc.tuple(fc.nat(2), fc.constantFrom(...values)).map(([at, value]) => ["setValue", `items.${at}.${key}`, value]),
);
const step = fc.oneof(
  ...edits,
  fc.tuple(fc.constant("setValue"), fc.constant("express"), fc.boolean()),
  index.map((at) => ["setValue", `items.${at}`, { ...rowAt(1), note: "b" }]),
  fc.tuple(fc.constant("move"), index, index),
  fc.tuple(fc.constant("remove"), index),
  fc.constantFrom(["append", rowAt(2)], ["append"]),
);

const rowSchemas = {
  "plain rows": Interface(fields),
  "strict rows": Interface(fields).strict(),
  "optional rows": Interface(fields).optional(),
  "rows of a union": Make.union(fields, "int"),
};

const watched = ["items.0.sku", "items.1.sku", "items.20.sku"];

async function verdictsOf(form) {
  await form.validate(watched);
  return watched.map((name) => form.getField(name).errors.toSorted());
}

test.each(Object.entries(rowSchemas))("in a long list of %s, no rule's verdict is ever out of date", async (_, Row) => {
  const orderWith = (options) =>
    Object.values(rules).reduce(
      (schema, rule) => schema.rule("items.*.sku", rule, options),
      Interface({ express: "boolean", items: Row.array() }),
    );
  const Order = orderWith({});
  // An async rule shares nothing between rows, so it is a second way to the same verdicts.
  const Unshared = orderWith({ async: true });
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 8, maxLength: 8 }), async (steps) => {
      const form = createForm(Order, { initialValues: { items: rowsOf(40) } });
      for (const [action, ...given] of steps) {
        (action === "setValue" ? form : form.array("items"))[action](...given);
        const afresh = createForm(Unshared, { initialValues: form.getState().values });
        expect(await verdictsOf(form)).toEqual(await verdictsOf(afresh));
      }
    }),
    { numRuns: 6 },
  );
});

test.each([{}, { async: true }])("a rule with %o goes through a blank row as through any other", async (options) => {
  const Order = Interface({ name: "string", due: "date", items: Interface({ sku: "string" }).optional().array() }).rule(
    "name",
    (_, { values }) => `${values.items.filter((row) => !row).length} blank`,
    options,
  );
  const values = { name: "a", due: "never", items: [{ sku: "a" }, undefined] };
  const form = createForm(Order, { initialValues: values });
  await form.validate();
  expect(form.getField("name").error).toBe("1 blank");
  const { errors } = await Order.safeParseAsync(values);
  expect(errors.map(({ message }) => message)).toContain("1 blank");
});

describe("a row's rule in a long list", () => {
  function formWith(rule, Row = Interface(fields)) {
    const calls = [];
    const Order = Interface({ express: "boolean", items: Row.array() }).rule("items.*.sku", (sku, context) => {
      calls.push(sku);
      return rule(sku, context);
    });
    const form = createForm(Order, { initialValues: { items: rowsOf(100) }, mode: "onChange" });
    calls.length = 0;
    return { form, calls };
  }

  test("that reads every row has no other row's field checked again", () => {
    let checks = 0;
    const sku = Make.field("string").transform((value) => (checks++, value));
    const { form, calls } = formWith(rules["one column"], Interface({ ...fields, sku }));
    checks = 0;
    form.setValue("items.5.sku", "s6");
    expect([checks, calls.length]).toEqual([1, 100]);
    expect(form.getField("items.5.sku").error).toBe("Twice");
  });

  test("that reads one other row runs for those two rows alone", () => {
    const { form, calls } = formWith((sku, { values }) => sku === "s1" || values.items[1].qty > 0 || "None");
    form.setValue("items.5.sku", "new");
    form.setValue("items.6.qty", "2");
    form.setValue("items.7.note", "a");
    expect(calls).toEqual(["new"]);
  });

  test("changes no value of the form, and nothing that a later keystroke sees, by writing to a row", () => {
    const { form } = formWith((sku, { parent, values }) => {
      const total = values.items.reduce((sum, row) => sum + row.qty, 0);
      if (sku === "last") Object.assign(parent, { qty: 50, gift: true });
      return `${total}`;
    });
    form.setValue("items.99.sku", "last");
    form.setValue("items.99.sku", "other");
    form.setValue("items.0.qty", "2");
    form.blur("items.0.sku");
    form.setValue("items.0.sku", "first");
    expect(form.getField("items.0.sku").error).toBe("101");
    expect(form.getState().values.items[99]).toEqual({ ...rowAt(99), sku: "other" });
  });
});
