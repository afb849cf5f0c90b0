import { parseSync, rootPlace } from "@reliant/core/checks";
import { parseType } from "@reliant/core/language";
import { printType, treeOf } from "@reliant/core/tree";
import fc from "fast-check";
import { compile, Interface, Make, SchemaError } from "reliant-type";
import { expect, test } from "vitest";
import { oddKeys, plainKeys, samples, schemasOver, valuesOver } from "./arbitraries";

const pieces = [
  "when ",
  " *? ",
  " : ",
  "string",
  "int",
  "date",
  "a",
  "1",
  "null",
  "record<",
  "fn(",
  "=>",
  ".$in(",
  "&&",
  ..."()[]{}<>|!?=,:/\\'\". ~",
];
const nearTypes = fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((parts) => parts.join(""));
const withValid = samples.chain((sample) => fc.tuple(fc.constant(sample), sample.valid, fc.nat()));

test("any string gives a tree that prints back to itself, or a SchemaError with a place in the string", () => {
  fc.assert(
    fc.property(fc.oneof(nearTypes, nearTypes, fc.string({ unit: "binary" })), (source) => {
      let printed;
      try {
        printed = printType(parseType(source));
      } catch (error) {
        if (!(error instanceof SchemaError)) throw error;
        return error.start >= 0 && error.start <= error.end && error.end <= source.length;
      }
      return printType(parseType(printed)) === printed;
    }),
    { numRuns: 20 * fc.readConfigureGlobal().numRuns },
  );
});

test("values made from a schema pass it, and one broken leaf fails at exactly that path", () => {
  fc.assert(
    fc.property(withValid, ([sample, value, random]) => {
      const schema = Interface(sample.definition).strict();
      expect(schema.safeParse(value).errors).toEqual([]);
      const [broken, path] = sample.spoil(value, random);
      expect(schema.safeParse(broken).errors.map((issue) => issue.path)).toEqual([path]);
      expect([schema.is(value), schema.is(broken)]).toEqual([true, false]);
    }),
  );
});

function objectsIn(value, found = new Set()) {
  if (typeof value === "object" && value && found.size < found.add(value).size)
    Object.values(value).forEach((entry) => objectsIn(entry, found));
  return found;
}

test("input is never changed, and results share no object with it or with each other", () => {
  fc.assert(
    fc.property(withValid, ([{ definition }, value]) => {
      const schema = Interface({
        given: definition,
        filled: Make.field({ list: "int[]" }).default({ list: [1] }),
        fixed: "when no *? int : =[[]]",
      });
      const input = { given: value };
      objectsIn(input).forEach(Object.freeze);
      const sets = [input, schema.parse(input), schema.parse(input)].map((one) => objectsIn(one));
      expect(new Set(sets.flatMap((set) => [...set])).size).toBe(sets.reduce((sum, set) => sum + set.size, 0));
    }),
  );
});

test("safeParse never throws, whatever the data", () => {
  const anything = fc.anything({
    key: fc.constantFrom(...plainKeys),
    withBigInt: true,
    withBoxedValues: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
    withSet: true,
    withSparseArray: true,
    withTypedArray: true,
  });
  const field = fc.oneof(
    anything,
    fc.constantFrom(Symbol("s"), () => 1, Object.create(null)),
  );
  fc.assert(
    fc.property(schemasOver(plainKeys), fc.dictionary(fc.constantFrom(...plainKeys), field), (schema, value) => {
      const result = schema.safeParse(value);
      expect(schema.is(value)).toBe(result.success);
      if (!result.success) expect(result.error.message).not.toBe("");
    }),
  );
});

test.each([
  ["plain", plainKeys],
  ["odd", ["a", "b", ...oddKeys]],
])("generated code and closures give the same data and issues, with %s keys", (_, keys) => {
  const values = fc.array(valuesOver(keys).object, { minLength: 10, maxLength: 10 });
  const cases = fc.oneof(
    fc.tuple(schemasOver(keys), values),
    withValid.map(([sample, value, random]) => [Interface(sample.definition), [value, sample.spoil(value, random)[0]]]),
  );
  fc.assert(
    fc.property(cases, ([schema, inputs]) => {
      const closures = rootPlace(treeOf(schema));
      compile(schema);
      for (const input of inputs) {
        const expected = parseSync(closures, input);
        const result = schema.safeParse(input);
        expect(JSON.stringify([result.data, result.errors])).toBe(JSON.stringify([expected.data, expected.errors]));
        expect(schema.is(input)).toBe(expected.success);
      }
    }),
    { numRuns: 2 * fc.readConfigureGlobal().numRuns },
  );
});

test("bounds on text count code points, wherever pairs and lone surrogates fall", () => {
  const texts = fc.string({ unit: fc.constantFrom("a", "語", "😀", "\ud83d", "\ude00"), maxLength: 10 });
  fc.assert(
    fc.property(texts, fc.nat(10), fc.nat(3), (text, min, room) => {
      const { length } = [...text];
      const code = length < min ? "too_small" : length > min + room ? "too_big" : undefined;
      expect(Make.field(`string(${min},${min + room})`).safeParse(text).errors[0]?.code).toBe(code);
    }),
    { numRuns: 2000 },
  );
});
