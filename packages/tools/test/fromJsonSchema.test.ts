import Ajv04 from "ajv-draft-04";
import { Docs, Interface, SchemaError, Smart } from "reliant-type";
import { describe, expect, it } from "vitest";
import { judge } from "./judges";

const issuesOf = (schema, value) => schema.safeParse(value).errors.map(({ path, code }) => `${path.join(".")} ${code}`);

it("builds real fields, with their own paths, codes and labels", () => {
  const schema = Interface(
    Smart.fromJsonSchema({
      allOf: [
        { $ref: "#/$defs/named" },
        { properties: { age: { type: "integer", exclusiveMinimum: 0, title: "Age" } } },
      ],
      properties: { role: { enum: ["a", "b"] }, tags: { type: "array", items: { type: "string", format: "uuid" } } },
      $defs: { named: { type: "object", properties: { name: { type: "string" } }, required: ["name"] } },
    }),
  );
  expect(issuesOf(schema, { age: 0, role: "c", tags: ["x"] })).toEqual([
    "role invalid_choice",
    "tags.0 invalid_uuid",
    "age too_small",
    "name required",
  ]);
  expect(schema.safeParse({ name: "", age: 0 }).errors[0].label).toBe("Age");
  expect(schema.loose().parse({ name: "a", age: "3", more: 1 })).toEqual({ name: "a", age: 3, more: 1 });
});

it("reads OpenAPI 3.0, with a tagged oneOf and recursion", () => {
  const pet = (kind, properties) => ({
    type: "object",
    required: ["kind"],
    properties: { kind: { type: "string", enum: [kind] }, ...properties },
  });
  const schemas = {
    Pet: {
      oneOf: [{ $ref: "#/components/schemas/Cat" }, { $ref: "#/components/schemas/Dog" }],
      discriminator: { propertyName: "kind" },
    },
    Cat: pet("cat", {
      weight: { type: "number", nullable: true, minimum: 1, exclusiveMinimum: true, example: 4, "x-unit": "kg" },
    }),
    Dog: pet("dog", { friend: { $ref: "#/components/schemas/Pet" } }),
  };
  const schema = Smart.fromJsonSchema({ $ref: "#/components/schemas/Pet", components: { schemas } });
  const withFriend = (weight) => ({ kind: "dog", friend: { kind: "dog", friend: { kind: "cat", weight } } });
  expect([null, 2, 1].map((weight) => issuesOf(schema, withFriend(weight)))).toEqual([
    [],
    [],
    ["friend.friend.weight custom"],
  ]);
  expect(Docs.typescript(schema)).toContain("friend?: Schema");
});

describe("refuses, with the keyword and its place,", () => {
  it.each(
    [
      [{ unevaluatedProperties: false }, '"unevaluatedProperties" at #/properties/a~1b cannot be enforced'],
      [{ items: { maxLenght: 1 } }, '"maxLenght" at #/properties/a~1b/items cannot be enforced'],
      [{ anyOf: [true, { $dynamicRef: "#a" }] }, '"$dynamicRef" at #/properties/a~1b/anyOf/1'],
      [{ format: "iri" }, '"format" at #/properties/a~1b cannot be enforced for "iri"'],
      [{ $ref: "https://other.example/a.json" }, "only JSON Pointers into this document"],
      [{ $ref: "#anchor" }, "only JSON Pointers into this document"],
      [{ $ref: "#/constructor" }, "leads nowhere"],
      [{ $ref: "#/%" }, "leads nowhere"],
      [{ not: { $ref: "#/properties/a~1b" } }, "leads back to itself"],
      [{ $id: "other.json" }, '"$id" at'],
      [{ $schema: "http://json-schema.org/draft-03/schema#" }, '"$schema" at'],
      [{ type: "text" }, '"type" at'],
      [{ minLength: "1" }, '"minLength" at'],
      [{ required: true }, '"required" at'],
      [{ exclusiveMinimum: true }, '"exclusiveMinimum" at'],
      [{ pattern: "(" }, '"pattern" at'],
      [{ nullable: true }, '"nullable" at'],
      [{ oneOf: [] }, '"oneOf" at'],
      [{ properties: { b: null } }, "The schema at #/properties/a~1b/properties/b must be an object or a boolean"],
      [Array.from({ length: 5000 }).reduce((items) => ({ items }), {}), "levels deep"],
    ].map(([inner, message]) => [message, inner]),
  )("%s", (message, inner) => {
    const read = () => Smart.fromJsonSchema({ properties: { "a/b": inner } });
    expect(read).toThrow(SchemaError);
    expect(read).toThrow(message);
  });
});

it.each([
  [
    "date-time",
    ["2024-02-29T09:30:00Z", "2024-05-03t09:30:00.5+02:00", "1998-12-31T15:59:60-08:00"],
    ["2023-02-29T09:30:00Z", "2024-05-03", "2024-05-03T09:30:00", "2024-05-03T09:30:60Z"],
  ],
  ["date", ["2024-02-29"], ["2024-02-30"]],
  ["time", ["23:59:60Z"], ["09:30", "24:00:00Z"]],
  ["duration", ["P1DT12H", "P2W"], ["P", "PT", "P1W1D"]],
  ["email", ["a@b.c", "A+b@c-d.example"], ["é@b.example", "a@b", "a..b@c.example"]],
  ["hostname", ["localhost", "a-b.example."], ["-a.example", "a_b", `${"a".repeat(64)}.example`]],
  [
    "uri",
    ["mailto:a@b.example", "http://u@[::1]:80/a%20b?c#d", "urn:a:b"],
    ["/a", "http://a b", "http://a/é", "a:%zz"],
  ],
  ["uri-reference", ["", "../a?b", "//a.example"], ["a b", "\\a"]],
  ["json-pointer", ["", "/a~1b"], ["a", "/~2"]],
  ["uuid", ["3f2b8c1e-7a4d-4e9b-a6c5-0d1e2f3a4b5c"], ["3f2b8c1e"]],
  ["ipv4", ["1.2.3.4"], ["01.2.3.4"]],
  ["ipv6", ["::1"], [":::"]],
  ["byte", ["aA=="], ["aA"]],
  ["int32", [2 ** 31 - 1, "a"], [2 ** 31, 0.5]],
])("enforces the format %s as Ajv does", (format, valid, invalid) => {
  for (const check of [Smart.fromJsonSchema({ format }).is, judge({ format })])
    expect([...valid, ...invalid].filter((value) => check(value))).toEqual(valid);
});

it.each([
  ["duration", "P1Y2D", true],
  ["hostname", "xn--X.example", true],
  ["email", '"a b"@c.example', false],
  ["email", "a@[127.0.0.1]", false],
])("departs from the RFC of %s for %s, as Ajv does and the manual says", (format, text, verdict) => {
  expect([Smart.fromJsonSchema({ format }).is(text), judge({ format })(text)]).toEqual([verdict, verdict]);
});

describe("draft-04", () => {
  const $schema = "http://json-schema.org/draft-04/schema#";

  it("is read with its identifiers, flags and tuples", () => {
    const json = {
      $schema,
      id: "https://example.com/order.json#",
      properties: {
        id: { $ref: "https://example.com/order.json#/definitions/count" },
        pair: {
          id: "pair",
          items: [{ type: "string" }, { $ref: "https://example.com/order.json#/definitions/count" }],
          additionalItems: false,
        },
      },
      dependencies: { pair: ["id"] },
      definitions: { count: { id: "#count", type: "integer", minimum: 0, exclusiveMinimum: true } },
    };
    const values = [{ id: 1 }, { id: 0 }, { id: 1, pair: ["a", 1] }, { id: 1, pair: ["a", 1, 2] }, { pair: [] }];
    for (const check of [Smart.fromJsonSchema(json).is, new Ajv04({ strict: false }).compile(json)])
      expect(values.map((value) => check(value))).toEqual([true, false, true, false, false]);
  });

  it("ignores what stands beside a reference", () => {
    const json = { $schema, $ref: "#/definitions/a", maximum: 1, definitions: { a: { type: "integer" } } };
    expect([2, "2"].map((value) => Smart.fromJsonSchema(json).is(value))).toEqual([true, false]);
  });

  it("refuses a reference that an inner identifier moves", () => {
    const json = { $schema, items: { id: "other.json", items: { $ref: "#" } } };
    expect(() => Smart.fromJsonSchema(json)).toThrow('is relative to the "id" at #/items');
  });
});

describe("ignoreUnknown", () => {
  it.each([
    { markdownDescription: "**A**" },
    { tsType: "A" },
    { format: "data-url" },
    { $id: "a.json" },
    { $anchor: "a" },
  ])("skips %j, and is named by the error without it", (unknown) => {
    const json = { items: { type: "string", minLength: 2, ...unknown } };
    expect(() => Smart.fromJsonSchema(json)).toThrow("{ ignoreUnknown: true }");
    const { is } = Smart.fromJsonSchema(json, { ignoreUnknown: true });
    expect([is(["ab"]), is(["a"])]).toEqual([true, false]);
  });

  it.each([{ unevaluatedProperties: false }, { $dynamicRef: "#a" }, { minLength: "1" }])("does not skip %j", (json) => {
    expect(() => Smart.fromJsonSchema(json, { ignoreUnknown: true })).toThrow(SchemaError);
    expect(() => Smart.fromJsonSchema(json)).not.toThrow("ignoreUnknown");
  });

  it("is the only option", () => {
    expect(() => Smart.fromJsonSchema({}, { strict: false })).toThrow('"strict" is not an option');
  });
});

it("reads a pattern with needless escapes, but none whose meaning would be a guess", () => {
  const { is } = Smart.fromJsonSchema({ pattern: "^a\\_[\\w-.]$" });
  expect([is("a_."), is("a_!")]).toEqual([true, false]);
  for (const pattern of ["\\p{L}\\_", "\\Aa\\z"])
    expect(() => Smart.fromJsonSchema({ pattern })).toThrow("bad pattern");
});

it("counts what an array contains", () => {
  const json = { contains: { const: 1 }, minContains: 2, maxContains: 3 };
  const values = [[], [1, 2], [1, 1, 2], [1, 1, 1, 1], "a"];
  for (const check of [Smart.fromJsonSchema(json).is, judge(json)])
    expect(values.map((value) => check(value))).toEqual([false, false, true, false, true]);
});

it("divides decimals exactly, and takes only safe integers", () => {
  expect([19.99, 0.07, -1e21, 0.001].map((value) => Smart.fromJsonSchema({ multipleOf: 0.01 }).is(value))).toEqual([
    true,
    true,
    true,
    false,
  ]);
  expect([2 ** 53 - 1, 2 ** 53].map((value) => Smart.fromJsonSchema({ type: "integer" }).is(value))).toEqual([
    true,
    false,
  ]);
});

it("follows a long chain of references", () => {
  const links = Array.from({ length: 3000 }, (_, index) => ({
    type: "object",
    properties: { next: { $ref: `#/$defs/${(index + 1) % 3000}` } },
  }));
  const schema = Smart.fromJsonSchema({ $ref: "#/$defs/0", $defs: { ...links } });
  const endingIn = (last) => Array.from({ length: 100 }).reduce((next) => ({ next }), last);
  expect([schema.is(endingIn({})), schema.is(endingIn(1))]).toEqual([true, false]);
});

it("takes keys as they are", () => {
  const schema = Smart.fromJsonSchema(
    JSON.parse('{"properties":{"__proto__":{"type":"integer"}},"required":["a?","toString"]}'),
  );
  expect(issuesOf(schema, JSON.parse('{"__proto__":"x"}'))).toEqual([
    "__proto__ invalid_type",
    "a? required",
    "toString required",
  ]);
});

it("checks a recursive value once for each level", () => {
  const next = { $ref: "#" };
  const documents = [
    { anyOf: [{ type: "null" }, { type: "object", properties: { next }, minProperties: 1 }] },
    { properties: { next }, if: { required: ["next"] }, then: { required: ["size"] } },
  ];
  for (const json of documents) {
    let reads = 0;
    const chain = Array.from({ length: 40 }).reduce(
      (inner) => ({
        size: 1,
        get next() {
          return (reads++, inner);
        },
      }),
      null,
    );
    expect(Smart.fromJsonSchema(json).is(chain)).toBe(true);
    expect(reads).toBeLessThan(200);
  }
});
