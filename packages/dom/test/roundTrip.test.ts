import fc from "fast-check";
import { createForm, Interface, Live, Make, parseFormData, SchemaError } from "reliant-type";
import { expect, test } from "vitest";
import { forms, schemaOf } from "./randomForms";

const isGroup = (value) => Array.isArray(value) || value?.constructor === Object;
const keyIn = (name, key) => (key.includes(".") ? `${name}["${key}"]` : name ? `${name}.${key}` : key);

/** A native control for each value that the schema has a field for. */
function controlsFor(form, value, name = "") {
  const { kind, options } = form.getField(name);
  if (kind === "array" && options)
    return `<select multiple name='${name}'><option>${options.join("<option>")}</select>`;
  if (!isGroup(value)) return name && `<input type="${kind === "boolean" ? "checkbox" : "text"}" name='${name}'>`;
  return Object.keys(value)
    .map((key) => unlessRefused(() => controlsFor(form, value[key], keyIn(name, key))))
    .join("");
}

function unlessRefused(make) {
  try {
    return make();
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
  }
}

/** What a form posts, and its output. jsdom has no `formdata` event of its own. */
async function submit(schema, values, hasControls, options) {
  document.body.innerHTML = `<form>${hasControls ? controlsFor(createForm(schema), values) : ""}</form>`;
  const [element] = document.forms;
  const form = Live.form(schema, { ...options, onInvalid() {} });
  form.store.setValue([], values);
  form.bindForm(element);
  const { data } = await form.store.submit();
  const formData = new FormData(element);
  element.dispatchEvent(Object.assign(new Event("formdata", { bubbles: true }), { formData }));
  form.store.destroy();
  return { formData, output: data };
}

/** A value that is posted as JSON keeps only what JSON can hold, so a `Date` inside it becomes text. */
const asJson = (value) => JSON.parse(JSON.stringify(value ?? null));

test.each([
  ["without controls", false],
  ["with native controls", true],
])("%s, parseFormData of what a valid form posts is the form's output", async (_, hasControls) => {
  const counts = { all: 0, valid: 0 };
  const settings = fc.constantFrom({ timeZone: "UTC" }, { locale: "de", timeZone: "Europe/Berlin" });
  await fc.assert(
    fc.asyncProperty(forms, settings, async ({ code, samples }, options) => {
      const schema = unlessRefused(() => schemaOf(code));
      fc.pre(!!schema);
      for (const values of samples) {
        const { formData, output } = await submit(schema, values, hasControls, options);
        counts.all++;
        if (!output) continue;
        counts.valid++;
        const body = decodeURIComponent(`${new URLSearchParams(formData)}`);
        const comparable = (code + body).includes('"json"') ? asJson : (value) => value;
        expect(comparable(parseFormData(schema, formData, options).data), body).toEqual(comparable(output));
      }
    }),
  );
  expect(counts.valid / counts.all).toBeGreaterThan(0.4);
});

const Either = Make.union({ k: "=a", x: "int[]" }, { k: "=b", x: "boolean" });

test.each([
  ["an unticked box in a blank union", { "v?": Either }, { v: { x: false } }, {}, ""],
  ["text that spells a number", { v: "int|string" }, { v: "1.50" }, { v: "1.50" }, "v=1.50"],
  ["a number beside text", { v: "string|int" }, { v: 7 }, { v: 7 }, 'v=7&reliant:types={"v":"number"}'],
  [
    "a later member, without the entry that an earlier one refused",
    { v: Make.union({ n: "int?" }, { text: "string" }) },
    { v: { n: "x", text: "a" } },
    { v: { text: "a" } },
    'v.text=a&reliant:types={"v":1}',
  ],
  [
    "an optional group whose one entry another optional group switches off",
    { "a?": { on: "boolean" }, "b?": { n: "when a.on=false *? int" } },
    { b: { n: "1" } },
    { b: {} },
    'reliant:types={"b":0}',
  ],
  [
    "an ordinary form, without notes",
    {
      n: "int",
      on: "boolean",
      vat: "when on *? string",
      "to?": { city: "string" },
      pay: Either,
      rows: [{ day: "date" }],
    },
    { n: 1, on: false, vat: "x", to: { city: "" }, pay: { k: "a", x: [2] }, rows: [{ day: new Date(0) }] },
    { n: 1, on: false, pay: { k: "a", x: [2] }, rows: [{ day: new Date(0) }] },
    "n=1&pay.k=a&pay.x=2&rows.0.day=1970-01-01",
  ],
])("the server gets %s", async (_, definition, values, data, body) => {
  const schema = Interface(definition);
  const { formData, output } = await submit(schema, values, false);
  expect([output, parseFormData(schema, formData).data]).toEqual([data, data]);
  expect(decodeURIComponent(`${new URLSearchParams(formData)}`)).toBe(body);
});

test("a page's empty list inside a list stays empty under keepBlanks", async () => {
  const schema = Interface({ lists: ["string[]"], byName: "record<string, string[]>" });
  const values = { lists: [[], [""], ["a", ""]], byName: { a: [] } };
  const { formData } = await submit(schema, values, false);
  expect(parseFormData(schema, formData, { keepBlanks: true }).data).toEqual(values);
});
