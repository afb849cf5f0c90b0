import { parseSync, rootPlace } from "@reliant/core/checks";
import { treeOf } from "@reliant/core/tree";
import fc from "fast-check";
import { compile, Interface, Make } from "reliant-type";
import { de } from "reliant-type/locales";
import { expect, test, vi } from "vitest";

const types = [
  ...["string", "string!", "string(2,4)", "string(,0)", "string(2,)!", "string(/^a+$/)", "email", "email(6,12)"],
  ...["password", "date.iso", "time", "date", "date(2020-01-01,)", "boolean", "boolean!", "any", "unknown"],
  ...["int", "int!", "int(0,9)", "int(,,2)", "number", "number(-1,1,0.5)", "positive", "negative", "positive(,5,2)"],
  ...["a|b", "a|b|null", "a|b|c|d|e|f|g|h|i", "1|2|true", "=a", "string?", "int(0,9)|null", "(int)|(email)"],
].map((type) => Make.field(type));

const fields = [
  ...types,
  Make.field("email").pattern(/^a/),
  Make.field("int(0,9)").default(1),
  Make.field("int(0,9)").array(1),
  Interface({ a: "int" }),
];

const values = [
  ...[undefined, null, true, false, "", "a", "b", "ab", "abcde", "😀", "😀😀😀", "a@b.example", "b@b.example"],
  ...["a.long.name@b.example", "2019-05-03", "2024-05-03", 0, -0, 1, 2, 3, 6, 10, -2, 0.3, 1.5, NaN, Infinity, 1e21],
  ...[-1e21, 1n, Symbol("s"), () => 1, [], [10], ["a", 1], {}, { a: "x" }, { password: "hunter2" }, new Date(0)],
];

const shouting = { tag: "en", message: ({ code }) => code.toUpperCase() };

const schemaOptions = fc.record(
  {
    labels: fc.constant({ first: "First" }),
    secrets: fc.constant(["first"]),
    messages: fc.constantFrom(
      { first: "No" },
      { first: { required: "Fill it in", too_big: "Less" } },
      { first: ({ received }) => `Not ${typeof received}` },
      { first: { invalid_type: ({ received }) => `Not ${typeof received}` } },
    ),
    locale: fc.constantFrom(de, shouting, "de"),
    maxErrors: fc.integer({ min: 1, max: 4 }),
  },
  { requiredKeys: [] },
);
const callOptions = fc.constantFrom(undefined, undefined, { locale: de }, { abortEarly: true }, { timeZone: "UTC" });

function expectSameIssues(schema, inputs, options) {
  const closures = rootPlace(treeOf(schema));
  compile(schema);
  for (const input of inputs) {
    const [actual, expected] = [schema.safeParse(input, options), parseSync(closures, input, options)];
    expect(actual.errors.map(Object.entries)).toStrictEqual(expected.errors.map(Object.entries));
  }
}

test("generated code gives the closures' issue for every kind of field and of value", () => {
  const inputs = values.map((value) => ({ value }));
  for (const field of fields) expectSameIssues(Interface({ value: field }), inputs);
  for (const field of fields) expectSameIssues(field, values);
});

test("so it does with labels, messages, secrets, languages and limits", () => {
  const [field, value] = [fc.constantFrom(...fields), fc.constantFrom(...values)];
  const shapeOf = (part) => fc.record({ first: part, password: part, rows: fc.tuple(fc.record({ last: part })) });
  fc.assert(
    fc.property(shapeOf(field), schemaOptions, fc.array(shapeOf(value)), callOptions, (shape, own, inputs, options) =>
      expectSameIssues(Interface({ ...shape }, own), inputs, options),
    ),
    { numRuns: 2 * fc.readConfigureGlobal().numRuns },
  );
});

test("a confirmation's value stays hidden once its rule is seen to read a secret", () => {
  const key = "password";
  const schema = compile(
    Interface({ password: "string", again: "string(3,)", age: "int?" }).rule(
      "again",
      (again, { parent }) => again === parent[key],
    ),
  );
  const shown = () => schema.safeParse({ password: "abc", again: "ab" }).errors[0].received;
  expect(shown()).toBe("ab");
  // Beside an invalid field, a rule's reads are watched.
  schema.safeParse({ password: "abc", again: "abc", age: "x" });
  expect(shown()).toBeUndefined();
});

test("changing an issue changes no later one", () => {
  const schema = compile(Interface({ role: "admin|member" }));
  const [first] = schema.safeParse({ role: "x" }).errors;
  const before = structuredClone(first);
  first.path.push("more");
  first.options.length = 0;
  first.message = "";
  expect(schema.safeParse({ role: "x" }).errors).toEqual([before]);
});

test("generated code runs a failing pattern once", () => {
  const schema = compile(Interface({ zip: "string(/^\\d{5}$/)" }));
  const spy = vi.spyOn(RegExp.prototype, "test");
  const { errors } = schema.safeParse({ zip: "no zip" });
  const runs = spy.mock.calls.filter(([text]) => text === "no zip").length;
  spy.mockRestore();
  expect([errors[0].code, runs]).toEqual(["invalid_pattern", 1]);
});
