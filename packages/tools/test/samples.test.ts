import fc from "fast-check";
import { Interface, Make, Smart } from "reliant-type";
import { describe, expect, it } from "vitest";

describe("fromSample", () => {
  it("gives a plain definition", () => {
    const sample = {
      id: 1,
      email: "a@b.example",
      tags: ["x"],
      site: "https://b.example",
      key: "3f2b8c1e-7a4d-4e9b-a6c5-0d1e2f3a4b5c",
      made: new Date(0),
      seen: "2024-05-03T09:30:00Z",
      born: "2024-05-03",
      place: { floor: -1, area: 1.5, lift: false },
      rows: [{ a: "x" }, { a: "y", b: { c: 1 } }],
      none: null,
      empty: [],
    };
    expect(Smart.fromSample(sample)).toEqual({
      id: "positive",
      email: "email",
      tags: "string[]",
      site: "url",
      key: "uuid",
      made: "date",
      seen: "date",
      born: "date.iso",
      place: { floor: "int", area: "number", lift: "boolean" },
      rows: [{ a: "string", "b?": { c: "positive" } }],
      none: "any",
      empty: "any[]",
    });
    expect(Smart.fromType(sample)).toEqual(Smart.fromSample(sample));
    expect(Interface(Smart.fromSample({})).is({})).toBe(true);
  });

  it("stops at a circle and at great depth", () => {
    const circle = { id: 1 };
    Object.assign(circle, { left: circle, right: [circle] });
    expect(Smart.fromSample(circle)).toEqual({ id: "positive", left: "any", right: "any[]" });
    for (const wrap of [(inner) => ({ inner }), (inner) => [inner, null]]) {
      const deep = Array.from({ length: 5000 }).reduce(wrap, 1);
      expect(Make.field(Smart.fromSample(deep)).is(deep)).toBe(true);
    }
  });
});

describe("fromSamples", () => {
  const many = (...samples) => [...samples, ...samples, ...samples];

  it("finds optional and nullable fields, and small sets of choices", () => {
    const samples = many(
      { size: "small", "Mass (g)": 3, note: "a", mixed: 1 },
      { size: "x|large", "Mass (g)": null, mixed: "a" },
    );
    expect(Smart.fromSamples(samples)).toEqual({
      size: 'small|"x|large"',
      "Mass (g)": "positive|null",
      note: "string?",
      mixed: "positive|string",
    });
  });

  it("makes no choice from too little, or from a secret", () => {
    expect(Smart.fromSamples([{ name: "a" }, { name: "b" }])).toEqual({ name: "string" });
    const secrets = many(
      { password: "a", oldPasswords: { last: ["c"] } },
      { password: "b", oldPasswords: { last: ["d"] } },
    );
    expect(Smart.fromSamples(secrets)).toEqual({ password: "string", oldPasswords: { last: "string[]" } });
  });

  it("refuses what is no list of samples", () => {
    for (const samples of [[], {}, undefined]) expect(() => Smart.fromSamples(samples)).toThrow("one or more samples");
  });

  const key = fc.constantFrom(
    "a",
    "b",
    "a?",
    "a\\",
    "a\\?",
    "?",
    "",
    "__proto__",
    "constructor",
    "optional",
    "schema",
    "~standard",
  );
  const word = fc.constantFrom(
    "email",
    "null",
    "1",
    "when",
    " a",
    "",
    "strng",
    "fn",
    "record",
    "a@b.co",
    "2024-05-03",
    "'\"\\\n",
  );
  const { clashing } = fc.letrec((tie) => ({
    clashing: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(word, fc.constantFrom(null, true, 0, 1, 0.5, 1e21)),
      fc.array(tie("clashing"), { maxLength: 3 }),
      fc.dictionary(key, tie("clashing"), { maxKeys: 4 }),
    ),
  }));
  const anything = fc.anything({
    withDate: true,
    withBigInt: true,
    withMap: true,
    withSparseArray: false,
    withNullPrototype: true,
  });

  it.each([
    ["random JSON", fc.jsonValue()],
    ["clashing keys and words", clashing],
    ["records of clashing keys", fc.dictionary(key, clashing)],
    ["choices of any text", fc.record({ a: fc.oneof(word, fc.string({ unit: "binary" })) })],
    ["values that JSON cannot hold", anything],
  ])("accepts its own samples: %s", (_, sample) => {
    const overTheWire = (definition) => Make.field(JSON.parse(JSON.stringify(definition)));
    fc.assert(
      fc.property(fc.array(sample, { minLength: 1, maxLength: 5 }), (samples) => {
        const schema = overTheWire(Smart.fromSamples(many(...samples)));
        for (const each of samples) {
          expect(schema.safeParse(each).errors).toEqual([]);
          expect(overTheWire(Smart.fromSample(each)).safeParse(each).errors).toEqual([]);
          expect(Make.field(Smart.inferFieldType(each)).safeParse(each).errors).toEqual([]);
        }
      }),
    );
  });

  it("declares every key, so that parsing drops none", () => {
    fc.assert(
      fc.property(fc.array(fc.dictionary(key, clashing), { minLength: 1 }), (samples) => {
        const schema = Interface(Smart.fromSamples(samples), { strict: true });
        return samples.every((sample) => schema.is(sample));
      }),
    );
  });
});

it("names the type of one value", () => {
  const values = ["a", "+44 20 7946 0000", "12345678", "redis://localhost", { a: 1 }, [{ a: 1 }], [1, "a"], undefined];
  expect(values.map(Smart.inferFieldType)).toEqual([
    "string",
    "phone",
    "string",
    "url.any",
    "object",
    "object[]",
    "(positive|string)[]",
    "any?",
  ]);
});

it.each([
  ["isEmail", "a@b.example"],
  ["isUrl", "https://b.example"],
  ["isUuid", "3f2b8c1e-7a4d-4e9b-a6c5-0d1e2f3a4b5c"],
  ["isPhone", "020 7946 0000"],
])("%s knows its format", (name, text) => {
  expect([text, "other", [text], undefined].map(Smart[name])).toEqual([true, false, false, false]);
});
