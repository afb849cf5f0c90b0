import fc from "fast-check";
import { Docs, Make } from "reliant-type";
import { describe, expect, it } from "vitest";
import { judge, saysWider } from "./judges";
import { asJson, build, definitions } from "./randomSchemas";

const targets = ["draft-2020-12", "draft-07", "openapi-3.0"];

describe.each(targets)("Ajv on the export for %s", (target) => {
  it("gives the schema's verdict, or a wider one where the export says so", () => {
    const seen = { valid: 0, invalid: 0, exactWithConditions: 0 };
    fc.assert(
      fc.property(definitions(), fc.noShrink(fc.integer()), ({ code, valuesFor }, seed) => {
        const schema = build(code);
        const json = Docs.jsonSchema(schema, { target });
        const [takes, gives] = [json, Docs.jsonSchema(schema, { target, io: "output" })].map((each) =>
          judge(each, target),
        );
        const isExact = !saysWider(json);
        if (isExact && /when/i.test(code)) seen.exactWithConditions++;
        for (const value of valuesFor(seed, 60)) {
          const { success, data } = schema.safeParse(value);
          seen[success ? "valid" : "invalid"]++;
          if ((success || isExact) && takes(value) !== success)
            throw new Error(`The schema says ${success} of ${JSON.stringify(value)}`);
          if (success && !gives(asJson(data))) throw new Error(`Refused the output of ${JSON.stringify(value)}`);
        }
      }),
    );
    expect(seen.valid).toBeGreaterThan(1000);
    expect(seen.invalid).toBeGreaterThan(1000);
    expect(seen.exactWithConditions).toBeGreaterThan(30);
  });
});

/** Text near the samples: with characters dropped, added, changed or repeated. */
const near = (samples) =>
  fc
    .tuple(
      fc.constantFrom(...samples),
      fc.array(fc.tuple(fc.nat(50), fc.nat(2), fc.constantFrom("", "", ..."0129afzAZT.:-+_@/=# \né😀")), {
        maxLength: 3,
      }),
    )
    .map(([sample, edits]) =>
      edits.reduce((own, [at, cut, added]) => {
        const start = at % (own.length + 1);
        return own.slice(0, start) + added + own.slice(start + cut);
      }, sample),
    );

describe("formats", () => {
  const days = ["2024-02-29", "2023-02-28", "1900-02-29", "2000-02-29", "0000-02-29", "2021-04-30", "2021-12-31"];
  const addresses = ["::", "::1", "1::", "1:2:3:4:5:6:7:8", "1:2:3:4:5:6:7::", "::2:3:4:5:6:7:8", "1::5:6:1.2.3.4"];
  it.each([
    ["email", true, ["a.b+c@d-e.example", "o'é@bü.example", "a@b.co", `a@${"b".repeat(63)}.c1`]],
    ["password", true, ["Abcdefg1", "Ébcdefg٣", "abcdefg1"]],
    ["date", true, [...days, "2024-05-03T23:59:59,5+0130", "2024-05-03t09:30z"]],
    ["date.iso", true, days],
    ["time", true, ["09:30", "23:59:59"]],
    ["uuid", true, ["3f2b8c1e-7a4d-4e9b-a6c5-0D1E2F3A4B5C"]],
    ["phone", true, ["+1 (202) 555-0123", "1234567", "123456789012345"]],
    ["slug", true, ["a-b-1"]],
    ["username", true, ["a_b", "a".repeat(20)]],
    ["ip", true, ["1.2.3.4", ...addresses]],
    ["ip.v4", true, ["0.10.199.255"]],
    ["ip.v6", true, [...addresses, "1:2:3:4:5:6:1.2.3.4", "1:2:3:4:5::1.2.3.4", "abcd:2:3::6:7:8:9"]],
    ["semver", true, ["1.0.0", "0.1.2-0.a-b.10+01.x"]],
    ["base64", true, ["", "aGVsbG8=", "aA==", "abcd"]],
    ["hexcolor", true, ["#abc", "#A1b2c3", "#12345678"]],
    ["jwt", false, ["eyJhbGciOiJIUzI1NiJ9.e30.c2ln"]],
    ["url", false, ["https://a.example/é?b#c", "HTTP://u:p@b.co:80", "http://1.2.3.4:1@a.co", "http://a。co"]],
    ["url.ftp", false, ["ftp://a.example/b"]],
    ["url.any", false, ["redis://[::1]:1", "a+b://localhost"]],
  ])("%s agrees with the keyword", (keyword, isExact, samples) => {
    const schema = Make.field(keyword);
    expect(saysWider(Docs.jsonSchema(schema))).toBe(!isExact);
    const [takes, takesIn30] = [targets[0], targets[2]].map((target) =>
      judge(Docs.jsonSchema(schema, { target }), target),
    );
    expect(samples.some(schema.is)).toBe(true);
    fc.assert(
      fc.property(near(samples), (text) =>
        schema.is(text) ? takes(text) && takesIn30(text) : !isExact || !takes(text),
      ),
      { numRuns: 1500 },
    );
  });
});

it("keeps the meaning of a pattern, whatever its flags", () => {
  const piece = fc.constantFrom(
    ...[
      "a",
      "B",
      ".",
      "[a-c]",
      "[^a]",
      "[-b]",
      "[\\w-.]",
      "\\-",
      "\\_",
      "\\d",
      "\\S",
      "\\n",
      "(a|.)",
      "(?:b+)",
      "é",
      "😀",
      "}",
    ],
  );
  const source = fc
    .tuple(
      fc.constantFrom("", "^"),
      fc.array(fc.tuple(piece, fc.constantFrom("", "", "+", "*", "?", "{2}")), { minLength: 1, maxLength: 3 }),
      fc.constantFrom("", "$"),
    )
    .map((parts) => parts.flat(2).join(""));
  const texts = fc.array(fc.string({ unit: fc.constantFrom(..."aAbB1-_.\nÉé😀}"), maxLength: 4 }), {
    minLength: 40,
    maxLength: 40,
  });
  fc.assert(
    fc.property(source, fc.constantFrom("", "i", "s", "m", "im"), texts, (pattern, flags, values) => {
      const schema = Make.field("string").pattern(new RegExp(pattern, flags));
      const json = Docs.jsonSchema(schema);
      const takes = judge(json);
      for (const value of values)
        if (schema.is(value) || !saysWider(json)) expect(takes(value), value).toBe(schema.is(value));
    }),
  );
});
