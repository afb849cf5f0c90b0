import { transformSync } from "esbuild";
import fc from "fast-check";
import { join } from "node:path";
import { keywordDocs } from "@reliant/core/language";
import { beforeAll, expect, test } from "vitest";
import { leaves, oddKeys, plainKeys, valuesOver } from "../../core/test/arbitraries";
import * as runtime from "../../reliant-type/src/pluginRuntime";
import { partNames } from "../src/partsOf";
import { project, reliant, runner, withEsbuild } from "./project";

// Each schema gets a fresh copy of the library as the plugin leaves it, which has only the parts that it calls for.
const folder = project({
  "main.js": `export { compile, createForm, parseFormData } from "reliant-type";
    export * from "reliant-type/plugin/runtime";`,
  "whole.js": `export { compile, createForm, Interface, parseFormData } from "reliant-type";`,
});
const plugin = reliant.rollup();
let freshLibrary;
let wholeLibrary;
beforeAll(async () => {
  freshLibrary = runner(await withEsbuild(folder, [reliant.esbuild()]));
  wholeLibrary = runner(await withEsbuild(folder, [], "whole.js"))();
});

const load = (code, library) => runner(transformSync(code, { format: "cjs" }).code)(() => library).schema;

function attempt(act) {
  try {
    return act();
  } catch (error) {
    return `${error.name}: ${error.reason ?? error.message}`;
  }
}

const entriesOf = (value, name) =>
  typeof value === "object" && value
    ? Object.entries(value).flatMap(([key, inner]) => entriesOf(inner, name ? `${name}.${key}` : key))
    : [[name, `${value ?? ""}`]];

const plain = (value) => JSON.stringify(value, (_, part) => (part instanceof RegExp ? `${part}` : part));

function formOutcome({ createForm }, schema, value) {
  const form = createForm(schema, { initialValues: value, locale: "de", timeZone: "Asia/Tokyo", mode: "onChange" });
  const fields = entriesOf(value, "").map(([name, text]) =>
    attempt(() => (form.setValue(name, text), plain(form.getField(name)))),
  );
  return [fields, form.getFieldNames().map((name) => plain(form.getField(name))), plain(form.getState())];
}

const outcomes = (library, schema, values) => [
  attempt(() => JSON.stringify([schema, schema.definition])),
  ...values.map((value) => [
    attempt(() => plain([schema.safeParse(value), schema.is(value), schema.optional().safeParse(value)])),
    attempt(() => plain(library.parseFormData(schema, new URLSearchParams(entriesOf(value, "")), { locale: "fr" }))),
    attempt(() => formOutcome(library, schema, value)),
  ]),
  attempt(() => plain(values.map(library.compile(schema).safeParse))),
];

/** Says whether the schema could be made. */
function expectAgreement(expression, values) {
  const code = `import { Interface } from "reliant-type"; export const schema = ${expression};`;
  const whole = attempt(() => load(code, wholeLibrary));
  const library = freshLibrary();
  const define = () => load(plugin.transform.handler(code, join(folder, "schema.js")).code, library);
  if (typeof whole === "string") expect(define).toThrow(whole.replace("SchemaError: ", ""));
  else expect(outcomes(library, define(), values)).toEqual(outcomes(wholeLibrary, whole, values));
  return typeof whole !== "string";
}

test("the plugin knows every part, and allParts has all their functions", () => {
  const { schemaFromTree, optionalFunction, allParts, ...parts } = runtime;
  expect([...partNames].sort()).toEqual([...Object.keys(parts), "allParts"].sort());
  const all = allParts().flat(Infinity);
  for (const [name, part] of Object.entries(parts))
    expect(all, name).toEqual(expect.arrayContaining(part().flat(Infinity)));
});

const texts = ["", "x", "1.234,5", "3. Mai 2024", "9:30 pm", "2024-05-03T09:30:00Z", 17e11, ["a"], { k: "1" }];

test.each(Object.entries(keywordDocs))("%s alone brings all that it needs", (name, { examples }) => {
  const values = [...examples, ...texts].map((a) => ({ a }));
  expect(expectAgreement(`Interface({ a: "${name}" })`, values)).toBe(true);
});

const moreTypes = [
  "number(,@b)",
  "string(=@b)",
  "password(=@b)",
  "string[](,@b)",
  "date(today-18y,)",
  "time(09:00,17:00)",
  "number(0,,0.5)",
  "record<int,url>",
  "fn((to: email) => ip)",
  "=1",
  "record<string,int>?",
  "when b=a *? record<string,int>|null",
  '={"__proto__":-0}',
  "string --> </script> \u2028",
  "when b>2024-01-01 *? uuid",
  "when b~^a *? jwt : =null",
  "when a.$exists() && !c *? date.iso : int",
  "when b=a *? string[]",
];

test.each(moreTypes)("so does %s", (type) => {
  const values = texts.flatMap((a) => [2, "a", "2024-06-01"].map((b) => ({ a, b })));
  expect(expectAgreement(`Interface({ a: ${JSON.stringify(type)}, b: "any?" })`, values)).toBe(true);
});

const keys = [...plainKeys, ...oddKeys.filter((key) => key !== "__proto__")];
const key = fc.oneof({ weight: 5, arbitrary: fc.constantFrom(...plainKeys) }, fc.constantFrom(...keys, "a?", "b?"));
const type = fc.constantFrom(...leaves.flatMap(([text]) => [text, `${text}?`]), ...moreTypes);
const { definition } = fc.letrec((tie) => ({
  field: fc.oneof({ maxDepth: 2 }, { weight: 5, arbitrary: type }, tie("definition"), fc.tuple(tie("field"))),
  definition: fc.dictionary(key, tie("field"), { minKeys: 1, maxKeys: 3 }),
}));
const options = fc.constantFrom(
  "",
  "",
  ", { strict: true }",
  ", { allowUnknown: true, loose: true }",
  ', { context: ["a", "b", "c"] }',
  ', { labels: { a: "A" }, secrets: ["a"] }',
  ", { strict: 1 > 0, messages: { a: ({ code }) => code } }",
);
const method = fc.constantFrom(
  '.rule("a", (a, { values }) => a !== values.b || "same")',
  '.compute("a", ({ values }) => values.b)',
  '.default("a")',
  ".transform((value) => [value])",
  ".min(2)",
  '["max"](3)',
  ".pattern(/a/)",
  ".array(1)",
  ".unique()",
  '.unique("a")',
  ".strict()",
  ".loose()",
  ".nullable()",
  ".optional()",
  '["?"]',
  '.withOptions({ hints: { a: "?" } })',
);

test("a random schema gives the same results with the plugin as without", () => {
  let made = 0;
  const values = fc.array(valuesOver(plainKeys).object, { minLength: 3, maxLength: 3 });
  fc.assert(
    fc.property(definition, options, fc.array(method, { maxLength: 2 }), values, (fields, given, methods, inputs) => {
      made += +expectAgreement(
        `Interface(${JSON.stringify({ a: "any?", ...fields })}${given})${methods.join("")}`,
        inputs,
      );
    }),
    { numRuns: Number(process.env.RUNS ?? 200) },
  );
  expect(made).toBeGreaterThan(100);
});
