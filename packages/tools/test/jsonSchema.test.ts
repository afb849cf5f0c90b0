import { createForm, Docs, Interface, Make, saveSchema, Smart, When } from "reliant-type";
import { describe, expect, it } from "vitest";
import { ajvFor, judge, saysWider } from "./judges";

const targets = ["draft-2020-12", "draft-07", "openapi-3.0"];

/** The export is exact, and both it and the schema give these verdicts. */
function expectExact(definition, valid, invalid) {
  const schema = Make.field(definition);
  for (const target of targets) {
    const json = Docs.jsonSchema(schema, { target });
    expect(saysWider(json)).toBe(false);
    for (const check of [schema.is, judge(json, target)]) {
      expect(valid.filter((value) => !check(value))).toEqual([]);
      expect(invalid.filter((value) => check(value))).toEqual([]);
    }
  }
}

describe("conditions", () => {
  it("become if, then and else", () => {
    const json = Docs.jsonSchema({ kind: "personal|business", vat: "when kind=business *? string(8,14) : =null" });
    const vat = { type: "string", minLength: 8, maxLength: 14 };
    expect(json.allOf).toEqual([
      {
        if: { type: "object", properties: { kind: { type: "string", const: "business" } }, required: ["kind"] },
        then: { properties: { vat }, required: ["vat"] },
        else: { properties: { vat: { type: "null" } } },
      },
    ]);
    expect(json.properties.vat).toEqual({ anyOf: [vat, { type: "null" }] });
  });

  it("read outer rows, where the nearest name wins", () => {
    const definition = {
      paid: "bool",
      size: "int",
      rows: [{ size: "int", seats: [{ name: "when paid && size>1 *? string! : =null" }] }],
    };
    const order = (paid, size, seat) => ({
      paid,
      size: 9,
      rows: [
        { size: 0, seats: [{}] },
        { size, seats: [seat] },
      ],
    });
    expectExact(
      definition,
      [order(true, 2, { name: "a" }), order(true, 1, {}), order(false, 2, {})],
      [order(true, 2, {}), order(true, 1, { name: "a" }), order(false, 2, { name: "a" })],
    );
  });

  it("see defaults, and the values of inactive fields", () => {
    const definition = {
      c: "when b=off *? int : =0",
      b: "when a=x *? on|off : =off",
      a: Make.field("x|y").default("x"),
    };
    expectExact(definition, [{ b: "on" }, { a: "y", c: 5 }, { b: "off", c: 5 }], [{}, { a: "y" }, { b: "on", c: 5 }]);
  });

  it("see each other's input in a circle", () => {
    const definition = {
      email: "when phone.$exists() *? string? : string",
      phone: "when email.$exists() *? string? : string",
    };
    expectExact(definition, [{ email: "a" }, { phone: "1" }], [{}]);
  });

  it("treat a field with no branch as an unknown key", () => {
    const definition = { on: "bool", size: "when on *? int" };
    expectExact(definition, [{ on: false, size: "a" }], [{ on: true }]);
    expectExact(Interface(definition).strict(), [{ on: false }], [{ on: false, size: 1 }]);
  });

  it("grow in step with their number", () => {
    const sizeFor = (count) => {
      const names = Array.from({ length: count }, (_, index) => `f${index}`);
      const row = Object.fromEntries(names.map((name) => [`${name}Size`, `when ${name} *? int : =0`]));
      const json = Docs.jsonSchema({
        ...Object.fromEntries(names.map((name) => [name, "bool"])),
        rows: [Interface(row).nullable()],
      });
      expect(saysWider(json)).toBe(false);
      return JSON.stringify(json).length;
    };
    expect(sizeFor(40) / sizeFor(10)).toBeLessThan(5);
  });

  it.each(targets)("stay small in long chains, for %s", (target) => {
    const cases = Array.from({ length: 40 }, (_, index) => `when a=${index} *? int(${index},) : `).join("");
    const cascade = Array.from({ length: 40 }, (_, index) => [`f${index + 1}`, `when f${index}=a *? a|b : a|c`]);
    for (const schema of [
      Interface({ a: "int", b: `${cases}=0`, rows: [{ b: `${cases}=0` }] }).loose(),
      { f0: "a|b", ...Object.fromEntries(cascade) },
    ])
      expect(JSON.stringify(Docs.jsonSchema(schema, { target })).length).toBeLessThan(1_500_000);
  });

  it("give way before they would double at each step", () => {
    const steps = Array.from({ length: 40 }, (_, index) => [
      `f${index + 2}`,
      `when f${index}=a || f${index + 1}=b *? a|b : =a`,
    ]);
    const json = Docs.jsonSchema({ f0: "a|b", f1: "a|b", ...Object.fromEntries(steps) });
    expect(saysWider(json)).toBe(true);
    expect(JSON.stringify(json).length).toBeLessThan(1_000_000);
  });
});

it("refers to schemas that hold themselves", () => {
  const Tree = Interface({
    leaf: "bool",
    children: When.field("leaf")
      .is(false)
      .then([Make.lazy(() => Tree)]),
  });
  const [good, bad] = [{ leaf: true }, { leaf: false }].map((child) => ({
    leaf: false,
    children: [{ leaf: false, children: [child] }],
  }));
  expectExact(Tree, [good], [bad]);
  expectExact({ tree: Make.lazy(() => Tree).nullable() }, [{ tree: good }, { tree: null }], [{ tree: bad }, {}]);
  expectExact(
    Make.lazy(() => Tree),
    [good],
    [bad],
  );
});

it.each([
  ["a custom rule", Make.field("int").rule("", () => false)],
  ["by the condition role=admin", "when role=admin *? int : string"],
  ["which branch applies", When.field("a").when(Boolean).then("int")],
  ["that this is a function", "fn(() => void)"],
  ["that this is a file", "file"],
  ["the range from 2020-01-01", "date(2020-01-01,)"],
  ["the pattern /é/i", "string(/é/i)"],
  ["converted first", Make.field("int").loose()],
  ["another library", { "~standard": { version: 1, vendor: "other", validate: (value) => ({ value }) } }],
])("says that it does not check: %s", (phrase, field) => {
  expect(JSON.stringify(Docs.jsonSchema({ a: "int", field }))).toContain(phrase);
});

it("describes the output", () => {
  const json = Docs.jsonSchema(
    { at: "date", size: Make.field("number").default(1), note: "string?" },
    { io: "output" },
  );
  expect(json).toEqual({
    $schema: "https://json-schema.org/draft/2020-12/schema",
    type: "object",
    properties: {
      at: { type: "string", format: "date-time" },
      size: { type: "number", default: 1 },
      note: { type: "string" },
    },
    required: ["at", "size"],
    additionalProperties: false,
  });
});

it("says null and exclusive bounds as OpenAPI 3.0 does", () => {
  expect(Docs.jsonSchema({ a: "x|y|null", b: "positive" }, { target: "openapi-3.0" }).properties).toEqual({
    a: { type: "string", enum: ["x", "y", null], nullable: true },
    b: { type: "number", minimum: 0, exclusiveMinimum: true },
  });
});

it("compiles without a warning under Ajv's default options", () => {
  const schema = Interface({
    email: "email",
    tags: "(a|b)[]",
    age: "int|null",
    seats: [{ role: "a|b", key: "when role=a && age>17 && tags.$contains(a) *? uuid : =null" }],
    "place?": { zip: "when email.$endsWith(.de) *? string(/^\\d{5}$/)" },
  });
  expect(() => ajvFor("draft-2020-12", { strictTypes: true }).compile(Docs.jsonSchema(schema))).not.toThrow();
});

it("keeps __proto__ as a key, gives labels as titles, and shares nothing with the schema", () => {
  const schema = Interface({ ["__proto__"]: "=[1]" }, { labels: { ["__proto__"]: "Odd" } });
  const [[key, field]] = Object.entries(Docs.jsonSchema(schema).properties);
  expect([key, field]).toEqual(["__proto__", { type: "array", const: [1], title: "Odd" }]);
  field.const.push(2);
  expect(schema.is({ ["__proto__"]: [1] })).toBe(true);
});

it("adds Standard JSON Schema to a copy", () => {
  const original = Interface({ at: "date" });
  const schema = Docs.standardJsonSchema(original);
  const { jsonSchema, validate } = schema["~standard"];
  for (const io of ["input", "output"])
    expect(jsonSchema[io]({ target: "draft-07" })).toEqual(Docs.jsonSchema(original, { target: "draft-07", io }));
  expect(validate({ at: "1970-01-01" })).toEqual({ value: { at: new Date(0) } });
  expect(schema.is({})).toBe(false);
  expect(original["~standard"]).not.toHaveProperty("jsonSchema");
  expect(() => jsonSchema.input({ target: "draft-04" })).toThrow('"target" must be "draft-2020-12" or');
});

it.each(["draft-2020-12", "draft-07", "openapi-3.0"])(
  "writes hints, locks and titles, and reads them back, for %s",
  (target) => {
    const size = { oneOf: [{ const: "s", title: "Small" }, { const: "l" }, { type: "null" }], description: "Ask us" };
    const imported = Smart.fromJsonSchema({
      type: "object",
      properties: { size, id: { type: "integer", readOnly: true } },
    });
    const schema = Interface({ item: imported, site: "url" }, { hints: { site: "With https" } });
    const json = Docs.jsonSchema(schema, { target });
    expect(json.properties.site.description).toMatch(/^Not checked here: .*\n\nWith https$/);
    const takes = judge(json, target);
    expect(["s", null, "m"].map((one) => takes({ item: { size: one }, site: "https://a.example" }))).toEqual([
      true,
      true,
      false,
    ]);
    const { getField } = createForm(Smart.fromJsonSchema(json));
    expect(["item.size", "item.id", "site"].map(getField)).toMatchObject([
      { hint: "Ask us", optionLabels: { s: "Small" }, readOnly: false },
      { hint: undefined, readOnly: true },
      { hint: "With https" },
    ]);
    expect(Docs.generate(schema).markdown).toMatch(/Ask us s: Small[^]*Read.{1,2}only[^]*With https/);
    expect(Docs.typescript(schema)).toContain("/** With https */");
  },
);

it("asks for no computed field in the input, and has it in the output", () => {
  const schema = Interface({ count: "int", total: "int", tax: "when count>1 *? int", why: "when total>9 *? string!" })
    .compute("total", ({ values }) => values.count * 5)
    .compute("tax", () => 1);
  const [input, output] = ["input", "output"].map((io) => Docs.jsonSchema(schema, { io }));
  expect(input).toMatchObject({
    required: ["count"],
    properties: { total: { readOnly: true }, tax: { readOnly: true } },
  });
  expect(output).toMatchObject({
    required: ["count", "total"],
    properties: { total: { type: "integer", readOnly: true } },
  });
  for (const value of [{ count: 1 }, { count: 1, total: 99 }, { count: 2, total: "x", tax: "y", why: "a" }])
    expect([schema.is(value), judge(input)(value), judge(output)(schema.parse(value))]).toEqual([true, true, true]);
  const { examples, markdown } = Docs.generate(schema);
  expect(examples.length).toBeGreaterThan(0);
  for (const example of examples) expect(example).not.toHaveProperty("total");
  expect(markdown).toContain("Computed");
  expect(() => saveSchema(schema)).toThrow("total: A computed field is a function");
});
