import { Interface, Live, Make, parseFormData } from "reliant-type";
import { expect, test } from "vitest";

/** What a form with these values and controls would post. jsdom has no `formdata` event of its own. */
function posted(schema, initialValues, html = "", use = (_store) => {}) {
  document.body.innerHTML = `<form>${html}</form>`;
  const [element] = document.forms;
  const form = Live.form(schema, { initialValues });
  form.bindForm(element);
  use(form.store);
  const formData = new FormData(element);
  element.dispatchEvent(Object.assign(new Event("formdata", { bubbles: true }), { formData }));
  return formData;
}

test.each([
  ["rows that hold only empty lists", [{ tags: "(a|b)[]" }], [{ tags: [] }, { tags: ["a"] }, { tags: [] }]],
  ["empty lists in a list", ["int[]"], [[], [1]]],
  ["entries that are unticked", "record<string, boolean>", { a: false, b: true }],
  ["entries that are empty lists", "record<string, int[]>", { a: [] }],
  ["a key with an index in it", Make.record("string", "int[]"), { "x[0]": [1] }],
])("the server gets %s", (_what, definition, field) => {
  const schema = Interface({ field: definition });
  expect(parseFormData(schema, posted(schema, { field })).data).toEqual({ field });
});

test("a record's entry that was only asked about is not posted", () => {
  const schema = Interface({ rows: ["record<string, int>"] });
  const values = { rows: [{ kept: 1 }] };
  const data = posted(schema, values, "", (store) => store.getField("rows.0.gone"));
  expect(parseFormData(schema, data).data).toEqual(values);
});

test("a free object with a control of its own is posted and read as JSON", () => {
  const schema = Interface({ field: "object" });
  const values = { field: { retries: 3 } };
  expect(parseFormData(schema, posted(schema, values, '<textarea name="field"></textarea>')).data).toEqual(values);
  for (const field of ["{", "[1]", "null", "3"])
    expect(parseFormData(schema, new URLSearchParams({ field })).errors).toMatchObject([{ code: "invalid_type" }]);
  expect(schema.loose().is({ field: "{}" })).toBe(false);
});

const branches = [
  ["string", "007", "007"],
  ["string", "on", "on"],
  ["string", "2031-03-07", "2031-03-07"],
  ["int", "1", 1],
  ["number", "1.50", 1.5],
  ["boolean", true, true],
  ["date", "2031-03-07", new Date("2031-03-07")],
  ["int[]", ["1"], [1]],
  [{ count: "int" }, { count: "1" }, { count: 1 }],
];

test.each(branches)("a %j of %j is posted as that, whatever the field is in another member", (type, entered, value) => {
  for (const [other] of branches) {
    const schema = Interface({ filter: Make.union({ on: "=other", value: other }, { on: "=this", value: type }) });
    const data = posted(schema, { filter: { on: "this", value: entered } });
    expect(parseFormData(schema, data).data).toEqual({ filter: { on: "this", value } });
  }
});

test("text is posted as it was typed while a condition makes it no number", () => {
  const schema = Interface({ isCount: "boolean", value: "when isCount *? int : string" });
  expect([...posted(schema, { value: "007" })]).toEqual([["value", "007"]]);
});

test("a list posts no rows for the positions of a tuple that another member has", () => {
  const Range = { by: "=range", at: Make.tuple("int", "int") };
  const schema = Interface({ pick: Make.union(Range, { by: "=list", at: "int[]" }) });
  const data = posted(schema, { pick: { by: "range", at: [1] } }, "", (store) => store.setValue("pick.by", "list"));
  expect(parseFormData(schema, data).data).toEqual({ pick: { by: "list", at: [1] } });
});
