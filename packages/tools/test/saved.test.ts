import { readFileSync } from "node:fs";
import fc from "fast-check";
import {
  createForm,
  fromStandard,
  Interface,
  loadSchema,
  Make,
  Mod,
  parseFormData,
  saveSchema,
  SchemaError,
  Smart,
  When,
} from "reliant-type";
import { de } from "reliant-type/locales";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { sound } from "../../core/test/typeStrings";
import { asJson, build, definitions } from "./randomSchemas";

const reopened = (schema) => loadSchema(JSON.stringify(saveSchema(schema)));
const outcomeOf = ({ success, data, errors }) => ({ success, data, errors });
const saved = (schema, more) => ({ reliantSchema: 1, schema, ...more });
const field = (entry) => saved({ fields: [{ name: "a", ...entry }] });

function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

describe("the file of version 1", () => {
  // People have stored such files. Never edit this one, or what is expected of it: add another.
  const text = readFileSync(new URL("saved-version-1.json", import.meta.url), "utf8");
  const order = loadSchema(text);
  const valid = {
    email: "ada@example.com",
    name: " Ada ",
    kind: "business",
    company: { vatId: "DE123" },
    pin: "1234",
    pinAgain: "1234",
    start: "2999-01-01",
    end: "2999-01-02",
    most: 2,
    lines: [{ sku: "a", price: 19.99 }],
    payment: { by: "card", last4: "4242" },
    point: [1, 2],
    scores: { a: 1 },
    tags: ["a"],
    folder: { name: "a", folders: [{ name: "b", folders: [] }] },
    shape: { sides: [3] },
    code: "ab",
    note: null,
  };

  it("gives the same output", () => {
    const { name, ...unchanged } = valid;
    const filled = { since: new Date("2020-01-01"), extra: { $date: "text" }, discount: 0 };
    expect(order.parse(valid)).toEqual({ ...unchanged, name: "Ada", ...filled });
    expect(order.parse({ ...valid, discount: 5 }, { context: { isAdmin: true } }).discount).toBe(5);
  });

  it.each([
    [{ email: "x" }, { path: ["email"], label: "E-mail", message: "Check the address" }],
    [{ name: " A " }, { path: ["name"], message: "Too short" }],
    [{ company: { vatId: "FR1" } }, { path: ["company", "vatId"], message: "Enter a German VAT number" }],
    [{ kind: "personal" }, { path: ["company"], code: "invalid_constant" }],
    [
      { pin: "1", pinAgain: "1" },
      { path: ["pin"], received: undefined },
    ],
    [{ pinAgain: "1235" }, { path: ["pinAgain"], received: undefined }],
    [{ start: "2001-01-01" }, { path: ["start"], code: "too_small" }],
    [{ end: "2998-01-01" }, { path: ["end"], code: "too_small" }],
    [{ lines: [] }, { path: ["lines"], message: "Add a line" }],
    [{ most: 0 }, { path: ["lines"], code: "too_big" }],
    [{ lines: [{ sku: "a", price: 0.001 }] }, { path: ["lines", 0, "price"] }],
    [{ lines: [valid.lines[0], { sku: "a", price: 1 }] }, { path: ["lines", 1, "sku"], code: "not_unique" }],
    [{ payment: { by: "card" } }, { path: ["payment", "last4"], code: "required" }],
    [{ point: [1, 2, 3] }, { path: ["point"], code: "too_big" }],
    [{ scores: { a: "x" } }, { path: ["scores", "a"], label: "Score" }],
    [{ tags: ["a", "a"] }, { path: ["tags", 1], code: "not_unique" }],
    [{ tags: [] }, { path: ["tags"], code: "required" }],
    [{ folder: { name: "a", folders: [{ folders: [] }] } }, { path: ["folder", "folders", 0, "name"] }],
    [{ previous: { ...valid, kind: "other", company: null } }, { path: ["previous", "kind"] }],
    [{ shape: { sides: [4] } }, { path: ["shape"], code: "invalid_constant" }],
    [{ code: "a" }, { path: ["code"], code: "too_small" }],
    [{ code: "12" }, { path: ["code"], code: "invalid_pattern" }],
    [{ photo: new File(["x"], "a.txt") }, { path: ["photo"], code: "invalid_file" }],
    [
      { discount: 5, isAdmin: undefined },
      { path: ["discount"], code: "invalid_constant" },
    ],
    [{ stray: 1 }, { path: ["stray"], code: "unknown_key" }],
  ])("refuses %j", (change, issue) => {
    expect(order.safeParse({ ...valid, ...change }).errors).toMatchObject([issue]);
  });

  it("keeps the order of its fields, also where a database sorts keys", () => {
    const sortKeys = (_, value) =>
      value?.constructor === Object ? Object.fromEntries(Object.entries(value).sort()) : value;
    expect(Mod.info(loadSchema(JSON.parse(text, sortKeys))).fields.slice(0, 3)).toEqual(["email", "name", "kind"]);
  });

  it("opens after a Windows editor saved it, or says why not", () => {
    expect(loadSchema(`\uFEFF${text.replace(/\n/g, "\r\n")}`).is(valid)).toBe(true);
    expect(() => loadSchema(Buffer.from(text, "utf16le").toString())).toThrow("UTF-16");
  });

  it("throws nothing but SchemaError, however it is damaged", () => {
    const places = (value, path = []) =>
      typeof value === "object" && value
        ? Object.keys(value).flatMap((key) => [[...path, key], ...places(value[key], [...path, key])])
        : [];
    const junk = fc.oneof(
      fc.jsonValue({ maxDepth: 1 }),
      fc.constantFrom(undefined, "int", "#", "@x", [], {}, -1, true),
    );
    let refused = 0;
    fc.assert(
      fc.property(fc.constantFrom(...places(JSON.parse(text))), junk, (path, value) => {
        const json = JSON.parse(text);
        path.slice(0, -1).reduce((inner, key) => inner[key], json)[path.at(-1)] = value;
        const error = errorOf(() => {
          const schema = loadSchema(JSON.stringify(json));
          schema.safeParse(valid);
          createForm(schema);
        });
        if (error) expect((refused++, error)).toBeInstanceOf(SchemaError);
      }),
      { numRuns: 3 * fc.readConfigureGlobal().numRuns },
    );
    expect(refused).toBeGreaterThan(100);
  });
});

it("gives the same results after a round trip, for random schemas", () => {
  const wording = fc.record(
    {
      labels: fc.dictionary(fc.constantFrom("a", "b"), fc.string({ minLength: 1 })),
      messages: fc.dictionary(fc.constantFrom("b", "c"), fc.oneof(fc.string(), fc.record({ required: fc.string() }))),
      secrets: fc.subarray(["a", "c"]),
      maxErrors: fc.constantFrom(2, Infinity),
      locale: fc.constant("de"),
    },
    { requiredKeys: [] },
  );
  const seen = { saved: 0, refused: 0 };
  fc.assert(
    fc.property(definitions(), wording, fc.noShrink(fc.integer()), ({ code, valuesFor }, options, seed) => {
      const original = build(code).withOptions(options);
      if (/\.(transform|rule|when)\(/.test(code)) {
        seen.refused++;
        return void expect(() => saveSchema(original)).toThrow("function");
      }
      seen.saved++;
      const json = saveSchema(original);
      expect(asJson(json)).toStrictEqual(json);
      const again = loadSchema(json);
      expect(saveSchema(again)).toEqual(json);
      for (const value of valuesFor(seed, 20))
        expect(outcomeOf(again.safeParse(value))).toEqual(outcomeOf(original.safeParse(value)));
      const [before, after] = [original, again].map((schema) => ["a", "b", "c"].map(createForm(schema).getField));
      expect(after).toEqual(before);
    }),
  );
  expect(Math.min(seen.saved, seen.refused)).toBeGreaterThan(3);
});

it("carries every type string of the language as a string", () => {
  const others = { kind: "a", count: 2, tags: ["x"] };
  for (const { type, passes, fails } of sound) {
    const json = saveSchema({ kind: "string", count: "int", tags: "string[]", v: type });
    expect(Object.keys(json.schema.fields[3]), type).toEqual(["name", "type"]);
    const { is } = loadSchema(json);
    expect(
      [...passes, ...fails].filter((v) => is({ ...others, v })),
      type,
    ).toEqual(passes);
  }
});

it("keeps any text as text, in names, constants, tests and messages", () => {
  const odd = fc.oneof(
    fc.string({ unit: fc.constantFrom(..."a1 ?*|:\"'\\()[]{}=!&$@.,/\n😀", "-->", "*?", "when") }),
    fc.constantFrom("__proto__", "type", "name", "then", "null", "2.0", "0", "string", "$date"),
  );
  fc.assert(
    fc.property(odd, odd, (name, text) => {
      const key = `k${name}`.replace(/\?$/, "\\?");
      const original = Interface({
        [key]: Make.union(text, "other", 1),
        shown: When.field([`k${name}`])
          .is(text)
          .then(Make.field("any").default({ [name]: [text, new Date(0)] })),
        worded: `string(2,) --> m${text}`,
      });
      const again = reopened(original);
      for (const value of [{ [`k${name}`]: text, worded: "ab" }, { [`k${name}`]: 1, worded: "ab" }, { worded: "" }])
        expect(outcomeOf(again.safeParse(value))).toEqual(outcomeOf(original.safeParse(value)));
    }),
  );
});

it.each([
  ["a bounded list", Interface({ a: "int" }).array(1, 2), [[], [{ a: 1 }], [{ a: 1 }, { a: 2 }, { a: 3 }]]],
  ["a bound that no string can say", Make.field("string").min(1.5).pattern(/[/(]/), ["(", "((", "ab"]],
  [
    "a test against no values",
    Interface({ a: "int", b: When.field("a").in([]).then("int").else("=0") }),
    [{ a: 1 }, { a: 1, b: 1 }],
  ],
  [
    "a renamed condition",
    Mod.rename(Interface({ a: "int", b: "when a>1 *? int" }), { a: "odd name" }),
    [{ "odd name": 1 }, { "odd name": 2 }],
  ],
  ["a union with a default inside", Make.union(Make.field("int").default(1), "x"), [undefined, "x", "y"]],
  ["fields named by numbers", Interface({ b: "int", 1: "int" }), [{ b: 1, 1: 1 }, {}]],
  [
    "an import without rules",
    Smart.fromJsonSchema({ properties: { a: { $ref: "#" } }, type: "object" }),
    [{ a: { b: 1 } }, { a: 1 }],
  ],
])("carries %s", (_, schema, values) => {
  const results = (one) => values.map((value) => outcomeOf(one.safeParse(value)));
  expect(results(reopened(schema))).toEqual(results(schema));
  expect(new Set(results(schema).map(({ success }) => success)).size).toBe(2);
});

it("carries a function contract, which is data", () => {
  expect(() =>
    reopened({ run: "fn((a: int) => int)" })
      .parse({ run: (a) => a })
      .run("1"),
  ).toThrow("whole number");
});

it("lets a server send a form, and check it again", async () => {
  const schema = Interface(
    { age: "int(18,)", pin: "string(4,4)" },
    { labels: { age: "Your age" }, messages: { age: "Adults only" }, secrets: ["pin"] },
  );
  const form = createForm(reopened(schema));
  form.setValues({ age: "17", pin: "1234" });
  await form.submit();
  expect(form.getField("age")).toMatchObject({ label: "Your age", error: "Adults only" });
  const { reply } = parseFormData(reopened(schema), new URLSearchParams(form.getState().values));
  expect(reply).toEqual({ values: { age: "17" }, errors: { age: "Adults only" } });
});

describe("saveSchema names the path of", () => {
  const endless = () => Interface({ next: Make.lazy(endless).optional() });
  it.each([
    ["A rule", Make.field("int").rule("", () => true)],
    ["A rule", Make.field("int").rule("", () => true, { severity: "warning" })],
    ["A transform", Make.field("int").transform(String)],
    ["A default that is a function", Make.field("int").default(() => 1)],
    ["made of JSON and dates", Make.field("any").default(new Map())],
    ["A message that is a function", Make.field("int").withOptions({ messages: { "": { required: () => "" } } })],
    ["A condition that is a function", When.field("a").when(Boolean).then("int")],
    ["A locale's messages", Make.field("int").withOptions({ locale: de })],
    ["another library", z.int()],
    ["another library", fromStandard(z.int())],
    ["A transform", Make.lazy(() => Make.field("int").transform(String))],
  ])("%s", (reason, inner) => {
    const error = errorOf(() => saveSchema(Interface({ rows: [{ b: inner }] })));
    expect(error).toBeInstanceOf(SchemaError);
    expect(error).toMatchObject({ path: ["rows", "*", "b"], message: expect.stringContaining(reason) });
  });

  it("a lazy schema that never ends", () => {
    expect(() => saveSchema(endless())).toThrow(/^next\.next.*keeps giving new schemas/);
  });
});

describe("loadSchema", () => {
  it("opens a plain definition as Interface does", () => {
    const definition = { reliantSchema: "int", schema: "a|b", "home?": { city: "string!" }, rows: [{ fields: "int" }] };
    for (const json of [definition, JSON.stringify(definition), JSON.stringify(Interface(definition))]) {
      expect(loadSchema(json).is({ reliantSchema: 1, schema: "a", rows: [{ fields: 1 }] })).toBe(true);
      expect(Mod.info(loadSchema(json))).toEqual(Mod.info(Interface(definition)));
    }
  });

  it("reads a date as other languages write it, and refuses a day that does not exist", () => {
    const withDefault = ($date) => loadSchema(field({ type: "date", default: { $date } }));
    expect(withDefault("2024-05-03T11:30:00+02:00").parse({}).a).toEqual(new Date("2024-05-03T09:30Z"));
    expect(() => withDefault("2024-02-30T00:00:00Z")).toThrow('a: "$date" must be');
  });

  it("shares nothing with its input", () => {
    const json = field({ type: "int[]", default: [1] });
    const schema = loadSchema(json);
    json.schema.fields[0].default.push(2);
    expect(schema.parse({})).toEqual({ a: [1] });
  });

  const nested = (levels) => Array.from({ length: levels }).reduce((rows) => ({ rows }), "int");
  const circle = { fields: [] };
  circle.fields.push(circle);
  const doubling = (wrap) =>
    saved(
      { ref: "0" },
      { definitions: { ...Array.from({ length: 60 }, (_, at) => (at < 59 ? wrap({ ref: `${at + 1}` }) : "int")) } },
    );

  it.each([
    ["not JSON", "<html>"],
    ["found null", null],
    ["found Undefined", undefined],
    ["found Uint8Array", new Uint8Array(1)],
    ["a: Expected JSON or its text, but found Function", { a: () => {} }],
    ["numbers must stay numbers", { reliantSchema: "1", schema: "int" }],
    ["saved in format 2", { reliantSchema: 2, schema: "int" }],
    ['"rules" is not a key of a saved schema', saved("int", { rules: [] })],
    ['a: "step" is not a key that this release reads', field({ type: "int", step: 2 })],
    ['a: "rows" is not a key', field({ type: "int", rows: "int" })],
    ['a: "strng" is not a type', field({ type: "strng" })],
    ['a: "secret" must be true or false', field({ type: "int", secret: "yes" })],
    ['a: "label" must be text', field({ type: "int", label: {} })],
    ['a: "short" is not an issue code', field({ type: "int", messages: { short: "x" } })],
    ['a: "when" must be a test', field({ when: "b *? int : when c", then: "int" })],
    ['a: "max" must be a number, or @', field({ rows: "int", max: "1)[](,2" })],
    ["a: unique() found no list", field({ rows: "int", uniqueBy: ["sku"] })],
    ['a: There is no definition named "constructor"', field({ ref: "constructor" })],
    ['a: "locale" must be text', field({ type: "int", options: { locale: { tag: "de" } } })],
    [
      "declared twice",
      saved({
        fields: [
          { name: "a", type: "int" },
          { name: "a", type: "int" },
        ],
      }),
    ],
    ["100,000 characters", saved("a".repeat(100_001))],
    ["more than 500 levels", saved(nested(501))],
    [
      "more than 500 levels",
      JSON.stringify(saved("int")).replace('"int"', `${"[".repeat(50_000)}${"]".repeat(50_000)}`),
    ],
    ["more than 500 levels", saved(circle)],
    ["1,000,000 values", Array.from({ length: 40 }).reduce((inner) => ({ a: inner, b: inner }), "int")],
    ["holds itself without end", saved({ ref: "#" })],
    [
      "holds itself without end",
      saved({ rows: { ref: "a" } }, { definitions: { a: { union: ["int", { ref: "a" }] } } }),
    ],
    ["holds itself without end", field({ ref: "#" })],
    ["100,000 fields", doubling((next) => ({ union: [next, next] }))],
    ["100,000 fields", doubling((next) => ({ tuple: [next, next] }))],
  ])("refuses bad input: %s", (message, json) => {
    const error = errorOf(() => loadSchema(json));
    expect(error).toBeInstanceOf(SchemaError);
    expect(error.message).toContain(message);
  });

  it("opens what is just within the limits", () => {
    expect(reopened(loadSchema(saved(nested(499)))).is([[[]]])).toBe(true);
  });
});

it("carries hints, locks, titles of choices, steps and controls", () => {
  const document = {
    type: "object",
    properties: {
      id: { type: "integer", readOnly: true, multipleOf: 1.5, description: "Given by us" },
      price: { type: "number", exclusiveMinimum: 1, multipleOf: 0.01 },
      size: { oneOf: [{ const: "s", title: "Small" }, { const: 2 }] },
      mail: { type: "string", format: "email" },
    },
  };
  expect(saveSchema(reopened(Smart.fromJsonSchema(document))).schema.fields).toEqual([
    { name: "id", type: "int(,,1.5)?", hint: "Given by us", readOnly: true },
    { name: "price", type: "number(,,0.01)?", checks: [{ above: 1 }] },
    { name: "size", type: "s|2?", optionLabels: { s: "Small" } },
    { name: "mail", type: "string?", input: "email", checks: [{ format: "email" }] },
  ]);
  const own = Interface({ name: "string" }, { hints: { name: "As in your passport" } });
  expect(saveSchema(reopened(own)).schema.fields).toEqual([
    { name: "name", type: "string", hint: "As in your passport" },
  ]);
});

it.each([
  [{ type: "string", hint: 1 }, '"hint" must be text'],
  [{ type: "a|b", optionLabels: { a: 1 } }, '"optionLabels" must be an object of texts'],
  [{ type: "int", input: "email" }, '"input" suits only text'],
  [{ type: "string", input: "color" }, '"input" must be one of'],
  [{ type: "string", checks: [{ format: "iri" }] }, 'There is no format "iri"'],
  [{ type: "string", checks: [{ contains: "string" }] }, 'Each of "checks" must be'],
  [{ type: "string", checks: [{ oneOf: [] }] }, '"oneOf" must be a list'],
  [{ type: "string", checks: [{ if: "string", thne: "string" }] }, "thne"],
  [{ type: "string", checks: [{ anyOf: [{ ref: "#" }, { ref: "#" }] }] }, "holds itself without end"],
  [{ fields: [{ name: "a", when: { field: "b" }, then: "int" }] }, "Expected a type string"],
  [{ fields: [{ name: "a", when: { xor: [] }, then: "int" }] }, '"when" must be text, or an object'],
])("refuses the saved node %j", (schema, reason) => {
  expect(() => loadSchema({ reliantSchema: 1, schema })).toThrow(reason);
});

it.each([
  { type: "object", properties: { name: { type: "string" } } },
  { type: "object", properties: { age: { type: "integer", minimum: 0 }, any: true }, required: ["age"] },
  { type: "object", properties: {} },
  { title: "User", properties: { name: { type: "string" } } },
  { $schema: "http://json-schema.org/draft-07/schema#", type: "string" },
  { $ref: "#/$defs/a", $defs: { a: { type: "string" } } },
  { type: "array", items: { type: "string" } },
  { oneOf: [{ type: "string" }, { type: "number" }] },
])("points at Smart.fromJsonSchema for %j", (document) => {
  for (const given of [document, JSON.stringify(document)])
    expect(() => loadSchema(given)).toThrow("Smart.fromJsonSchema");
});

it.each([
  { type: "=Feature", properties: { name: "string" } },
  { type: "object", properties: { color: "string" } },
  { type: "string", properties: { size: { type: "string" } } },
  { id: "int", properties: { size: { type: "string" } } },
  { type: "string", title: "string", $schema: "url" },
  { type: "object", items: [{ type: "string" }] },
  { oneOf: [{ type: "string" }] },
])("still opens the definition %j", (definition) => {
  expect(saveSchema(loadSchema(definition))).toEqual(saveSchema(definition));
});

it("opens what an import adds to version 1, as it is stored", () => {
  const hasGift = { field: "gift", is: "unknown" };
  const fields = [
    { name: "gift", type: "boolean?", onBlank: "omit" },
    {
      name: "card",
      when: { or: [hasGift, { not: { field: "at", is: "any?" } }] },
      then: { type: "string", onBlank: "refuse" },
    },
    { name: "at", type: "string?", input: "datetime", checks: [{ format: "date-time" }] },
    { name: "size", type: "number?", checks: [{ below: 9 }, { oneOf: ["int", "number(5,)"] }] },
  ];
  const checks = [
    {
      if: { fields: [{ name: "size", type: "=2" }] },
      then: { type: "any", checks: [{ not: { fields: [{ name: "at", type: "any" }] }, about: ["at"] }] },
    },
  ];
  const schema = loadSchema({ reliantSchema: 1, schema: { fields, checks } });
  const post = (query) => {
    const { data, errors } = parseFormData(schema, new URLSearchParams(query));
    return data ?? errors.map(({ path, code }) => `${path} ${code}`);
  };
  expect(["at=2031-03-07T10:00", "gift=on", "size=6", "size=9.5", "size=2&at=2031-03-07T10:00"].map(post)).toEqual([
    { at: "2031-03-07T10:00:00Z" },
    ["card required"],
    ["size custom"],
    ["size custom"],
    ["at custom"],
  ]);
});
