import fc from "fast-check";
import { createForm, parseFormData, Smart } from "reliant-type";
import { expect, it } from "vitest";
import { ajvFor } from "./judges";

const outcomeOf = ({ success, data, errors }) =>
  success ? data : errors.map(({ path, code }) => `${path.join(".")} ${code}`).sort();

/** Fills a form, and sends all of it to a server, as a page without JavaScript would. The two must agree. */
async function fill(json, typed) {
  const schema = Smart.fromJsonSchema(json);
  const form = createForm(schema);
  for (const [name, text] of Object.entries(typed)) form.setValue(name, text);
  const outcome = outcomeOf(await form.submit());
  expect(outcomeOf(parseFormData(schema, new URLSearchParams(typed)))).toEqual(outcome);
  return { outcome, shown: (...names) => names.filter((name) => form.getField(name).active), form };
}

const object = (properties, more) => ({ type: "object", properties, ...more });
const needs = (properties) => ({ properties, required: Object.keys(properties) });
const integer = { type: "integer" };
const kind = { enum: ["business", "personal", "club"] };

it("shows, converts and hides the fields of then and else", async () => {
  const json = object(
    { kind },
    {
      required: ["kind"],
      if: needs({ kind: { enum: ["business", "club"] } }),
      then: needs({ staff: { ...integer, title: "Staff count" } }),
      else: { properties: { age: integer } },
    },
  );
  const business = await fill(json, { kind: "club", staff: "3", age: "40" });
  expect([business.outcome, business.shown("staff", "age")]).toEqual([{ kind: "club", staff: 3 }, ["staff"]]);
  expect(business.form.getField("staff")).toMatchObject({ kind: "number", label: "Staff count", required: true });
  expect((await fill(json, { kind: "business" })).outcome).toEqual(["staff required"]);
  const personal = await fill(json, { kind: "personal", staff: "x", age: "40" });
  expect([personal.outcome, personal.shown("staff", "age")]).toEqual([{ kind: "personal", age: 40 }, ["age"]]);
  // To a parse, the field of the other branch is an additional property.
  const stray = { kind: "personal", staff: "x" };
  expect(Smart.fromJsonSchema(json).parse(stray)).toEqual(stray);
});

it("follows chains of tests, and tests of fields that are conditional themselves", async () => {
  const json = object(
    { kind },
    {
      allOf: [
        {
          if: needs({ kind: { const: "business" } }),
          then: { $ref: "#/$defs/taxed" },
          else: { if: needs({ kind: { const: "club" } }), then: { $ref: "#/$defs/taxed" } },
        },
        { if: needs({ taxed: { const: true } }), then: needs({ rate: { type: "number" } }) },
      ],
      $defs: { taxed: { properties: { taxed: { type: "boolean" } } } },
    },
  );
  const typed = { taxed: "on", rate: "7.5" };
  expect((await fill(json, { kind: "club", ...typed })).outcome).toEqual({ kind: "club", taxed: true, rate: 7.5 });
  expect((await fill(json, { kind: "personal", ...typed })).shown("taxed", "rate")).toEqual([]);
});

it.each(["dependencies", "dependentSchemas"])("reads %s, also with a member for each choice", async (keyword) => {
  const json = object(
    { card: { type: "string" }, kind },
    {
      [keyword]: {
        card: needs({ cvc: integer }),
        kind: {
          oneOf: [
            needs({ kind: { const: "business" }, staff: integer }),
            { properties: { kind: { enum: ["personal", "club"] } } },
          ],
        },
      },
    },
  );
  expect((await fill(json, { cvc: "1", staff: "2" })).outcome).toEqual({});
  expect((await fill(json, { card: "4", kind: "business" })).outcome).toEqual(["cvc required", "staff required"]);
  expect((await fill(json, { card: "4", cvc: "1", kind: "club", staff: "2" })).outcome).toEqual({
    card: "4",
    cvc: 1,
    kind: "club",
  });
});

it("adds to a declared group, and to rows", async () => {
  const test = { if: needs({ kind: { const: "club" } }) };
  const json = object(
    {
      kind,
      home: object({ city: { type: "string" } }),
      rows: { type: "array", items: object({ kind }, { ...test, then: needs({ size: integer }) }) },
    },
    { ...test, then: { properties: { home: needs({ floor: integer }) } } },
  );
  const typed = {
    kind: "club",
    "home.city": "Ulm",
    "home.floor": "2",
    "rows.0.kind": "club",
    "rows.0.size": "3",
    "rows.1.kind": "personal",
    "rows.1.size": "4",
  };
  expect((await fill(json, typed)).outcome).toEqual({
    kind: "club",
    home: { city: "Ulm", floor: 2 },
    rows: [{ kind: "club", size: 3 }, { kind: "personal" }],
  });
});

it("always shows a field whose test is about the whole object, and loses none", async () => {
  const counted = object({ a: integer }, { if: { minProperties: 1 }, then: needs({ b: integer }) });
  const { outcome, shown } = await fill(counted, { a: "1", b: "2" });
  expect([outcome, shown("b")]).toEqual([{ a: 1, b: 2 }, ["b"]]);
  const either = object({}, { anyOf: [needs({ a: integer }), { ...needs({ b: integer }), minProperties: 1 }] });
  expect((await fill(either, { b: "2" })).outcome).toEqual({ b: 2 });
});

it("keeps the verdict of JSON Schema on random branches", () => {
  const key = fc.constantFrom("a", "b", "c");
  const scalar = fc.constantFrom(1, "1", true, "true", null, "x");
  const plain = fc.oneof(
    scalar.map((value) => ({ const: value })),
    fc.uniqueArray(scalar, { minLength: 1, maxLength: 2 }).map((values) => ({ enum: values })),
    fc.constantFrom(integer, { type: "string" }, { multipleOf: 2 }, {}, false, { $ref: "#" }, needs({ a: integer })),
  );
  const keys = fc.uniqueArray(key, { maxLength: 2 });
  const some = (fields) => fc.record(fields, { requiredKeys: [] });
  const flat = { properties: fc.dictionary(key, plain, { maxKeys: 2 }), required: keys };
  const branching = (inner) =>
    fc.oneof(
      some({
        ...flat,
        if: fc.oneof(some(flat), some({ not: some(flat), anyOf: fc.tuple(some(flat), some(flat)) })),
        then: inner,
        else: inner,
      }),
      some({ ...flat, dependencies: fc.dictionary(key, fc.oneof(keys, inner), { maxKeys: 2 }) }),
      some({ ...flat, oneOf: fc.tuple(inner, inner) }),
    );
  const inner = fc.oneof(some(flat), branching(some(flat)));
  const documents = fc
    .tuple(
      branching(inner),
      some({ allOf: fc.array(branching(inner), { minLength: 1, maxLength: 3 }), additionalProperties: plain }),
    )
    .map((parts) => JSON.parse(JSON.stringify(Object.assign({}, ...parts))));
  const shallow = fc.dictionary(key, scalar, { noNullPrototype: true });
  const values = fc.dictionary(key, fc.oneof({ weight: 4, arbitrary: scalar }, shallow), { noNullPrototype: true });

  const ajv = ajvFor("draft-07", { strict: false });
  const seen = { true: 0, false: 0 };
  fc.assert(
    fc.property(documents, fc.array(values, { minLength: 60, maxLength: 60 }), (json, inputs) => {
      const takes = ajv.compile(json);
      ajv.removeSchema();
      const schema = Smart.fromJsonSchema(json);
      for (const input of inputs) {
        const { success, data } = schema.safeParse(input);
        seen[success]++;
        expect([input, success, data]).toEqual([input, takes(input), success ? input : undefined]);
      }
    }),
  );
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(500);
});

it("does not double its work with each level of a recursive branch", () => {
  const schema = Smart.fromJsonSchema(
    object({ kind }, { if: needs({ kind: { const: "club" } }), then: { properties: { parent: { $ref: "#" } } } }),
  );
  const endingIn = (last) => Array.from({ length: 60 }).reduce((parent) => ({ kind: "club", parent }), last);
  expect([schema.is(endingIn({})), schema.is(endingIn({ kind: 1 }))]).toEqual([true, false]);
});
