import fc from "fast-check";
import { Docs, loadSchema, saveSchema, Smart } from "reliant-type";
import { describe, expect, it } from "vitest";
import { ajvFor, judge, saysWider } from "./judges";
import { asJson, build, definitions } from "./randomSchemas";

const key = fc.constantFrom("a", "b", "ab");
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(null, true, false, 0, 1, 2, -1, 1.5, 6, "", "a", "b", "ab", "😀", "2024-05-03"),
    fc.array(tie("value"), { maxLength: 3 }),
    fc.dictionary(key, tie("value"), { maxKeys: 3, noNullPrototype: true }),
  ),
}));

function documents(target) {
  const isNew = target === "draft-2020-12";
  const type = fc.constantFrom("null", "boolean", "string", "number", "integer", "array", "object");
  const count = fc.nat(2);
  const limit = fc.constantFrom(0, 1, 1.5, 2);
  const keys = fc.uniqueArray(key, { maxLength: 2 });
  const one = (name, arbitrary) => arbitrary.map((inner) => ({ [name]: inner }));
  const plain = fc.oneof(
    { weight: 6, arbitrary: one("type", fc.oneof(type, fc.uniqueArray(type, { minLength: 1, maxLength: 3 }))) },
    one("const", value),
    one("enum", fc.uniqueArray(value, { minLength: 1, maxLength: 4, comparator: sameJson })),
    one("required", keys),
    one("pattern", fc.constantFrom("^a", "b$", "^.$")),
    one("format", fc.constantFrom("date", "int32")),
    one("multipleOf", fc.constantFrom(2, 0.5, 3)),
    one("uniqueItems", fc.boolean()),
    one(isNew ? "dependentRequired" : "dependencies", fc.dictionary(key, keys, { maxKeys: 1 })),
    fc
      .tuple(fc.constantFrom("min", "max"), fc.constantFrom("Length", "Items", "Properties"), count)
      .map(([side, name, size]) => ({ [side + name]: size })),
    fc
      .tuple(fc.constantFrom("minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"), limit)
      .map(([name, size]) => ({ [name]: size })),
  );
  const merged = (part) => fc.array(part, { minLength: 1, maxLength: 3 }).map((parts) => Object.assign({}, ...parts));

  function schemaAt(depth) {
    if (!depth) return fc.oneof({ weight: 6, arbitrary: merged(plain) }, fc.boolean());
    const same = schemaAt(depth - 1);
    const inner = fc.oneof(
      { weight: 5, arbitrary: same },
      fc.constantFrom({ $ref: "#" }, { $ref: "#/definitions/a~1b" }),
    );
    const list = (each) => fc.array(each, { minLength: 1, maxLength: 3 });
    const applicator = fc.oneof(
      { weight: 3, arbitrary: one("properties", fc.dictionary(key, inner, { maxKeys: 2 })) },
      one("patternProperties", fc.dictionary(fc.constantFrom("^a", "b$"), inner, { maxKeys: 2 })),
      one("additionalProperties", fc.oneof(inner, fc.constant(false))),
      one("propertyNames", same),
      one("items", inner),
      fc
        .tuple(list(inner), fc.oneof(inner, fc.boolean()))
        .map(([first, rest]) =>
          isNew ? { prefixItems: first, items: rest } : { items: first, additionalItems: rest },
        ),
      // Ajv passes an empty array by mistake where `contains` stands beside a tuple or inside a loop.
      one("contains", inner)
        .map((own) => ({ ...own, minItems: 1 }))
        .map((own) => ({ allOf: [own] })),
      one(isNew ? "dependentSchemas" : "dependencies", fc.dictionary(key, same, { maxKeys: 1 })),
      ...["allOf", "anyOf", "oneOf"].map((name) => one(name, list(same))),
      one("not", same),
      fc.record({ if: same, then: same, else: same }),
    );
    return merged(fc.oneof(plain, { weight: 2, arbitrary: applicator }));
  }
  return fc.tuple(schemaAt(2), schemaAt(1)).map(([root, other]) => asJson({ ...root, definitions: { "a/b": other } }));
}

function sameJson(a, b) {
  const sorted = (_, inner) =>
    inner?.constructor === Object ? Object.fromEntries(Object.entries(inner).sort()) : inner;
  return JSON.stringify(a, sorted) === JSON.stringify(b, sorted);
}

describe.each(["draft-2020-12", "draft-07"])("fromJsonSchema for %s", (target) => {
  it("agrees with Ajv on random documents, and gives valid data back as it came", () => {
    const ajv = ajvFor(target, { strict: false });
    // Its bookkeeping for `unevaluatedProperties`, which is not used here, throws on some recursive schemas.
    ajv.opts.unevaluated = false;
    const seen = { true: 0, false: 0 };
    fc.assert(
      fc.property(documents(target), fc.array(value, { minLength: 60, maxLength: 60 }), (json, values) => {
        const takes = ajv.compile(json);
        ajv.removeSchema();
        const schema = Smart.fromJsonSchema(json);
        for (const each of values) {
          const { success, data, errors } = schema.safeParse(each);
          seen[success]++;
          if (success !== takes(each)) throw new Error(`We say ${success} of ${JSON.stringify(each)}`);
          if (success) expect(data).toEqual(each);
          expect(errors.map(({ code }) => code)).not.toContain("rule_failed");
        }
      }),
    );
    expect(Math.min(seen.true, seen.false)).toBeGreaterThan(2000);
  });

  it("gives the same issues once saved and loaded, unless it says that a rule cannot be saved", () => {
    let savedCount = 0;
    const inputs = fc.array(value, { minLength: 20, maxLength: 20 });
    fc.assert(
      fc.property(documents(target), inputs, fc.boolean(), (json, values, form) => {
        const schema = Smart.fromJsonSchema(json, { form });
        let text;
        try {
          text = JSON.stringify(saveSchema(schema));
        } catch (error) {
          return void expect(error.message).toMatch(/A rule is a function|holds itself without end/);
        }
        savedCount++;
        const loaded = loadSchema(text);
        for (const each of values) expect(loaded.safeParse(each).errors).toEqual(schema.safeParse(each).errors);
        expect(JSON.stringify(saveSchema(loaded))).toBe(text);
      }),
    );
    expect(savedCount).toBeGreaterThan(fc.readConfigureGlobal().numRuns / 4);
  });
});

it.each(["draft-2020-12", "draft-07", "openapi-3.0"])("reads back what the export writes for %s", (target) => {
  fc.assert(
    fc.property(definitions(), fc.noShrink(fc.integer()), ({ code, valuesFor }, seed) => {
      const original = build(code);
      const json = Docs.jsonSchema(original, { target });
      const [again, takes] = [Smart.fromJsonSchema(json), saysWider(json) ? judge(json, target) : original.is];
      for (const each of valuesFor(seed, 30)) expect(again.is(each), JSON.stringify(each)).toBe(takes(each));
    }),
    { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 4) },
  );
});
