import { analyzeDefinition } from "@reliant/editor";
import fc from "fast-check";
import { fileURLToPath } from "node:url";
import { runInNewContext } from "node:vm";
import { Interface } from "reliant-type";
import { build } from "rolldown";
import { expect, test } from "vitest";
import { view, withCaret } from "./documents";

function bare(marked) {
  const { text, offset } = withCaret(marked);
  return view(analyzeDefinition(text), text, offset);
}

test("reads an object literal as data", () => {
  const { definition } = analyzeDefinition(`\uFEFF// An account
    { 'a?': "string(/\\\\d/)", /* rows */ größe: [{ 1: \`int\`, },], c: { optional: true, schema: { d: "url" } }, }`);
  expect(definition).toEqual({
    "a?": "string(/\\d/)",
    größe: [{ 1: "int" }],
    c: { optional: true, schema: { d: "url" } },
  });
});

test("__proto__ is an ordinary key", () => {
  const { definition } = analyzeDefinition('{ __proto__: { a: "int" } }');
  expect(Object.keys(definition)).toEqual(["__proto__"]);
  expect(Object.getPrototypeOf(definition)).toBe(Object.prototype);
});

test.each([
  ["", "", /Expected an object/],
  ['Interface({ a: "int" })', "Interface", /Expected an object/],
  ['{ a: "int" };', ";", /Nothing may follow/],
  ['{ a: "int" } /* open', "/* open", /Nothing may follow/],
  ['{ a: alert("x", [1]), b: "int" }', 'alert("x", [1])', /not code/],
  ["{ a: `${x}` }", "`${x}`", /not code/],
  ["{ a: string }", "string", /not code/],
  ['{ ...base, a: "int" }', "...base", /Expected a field/],
  ['{ a: [b: "int"] }', 'b: "int"', /go in \{ \}/],
  ['{ a: "int", a: "url" }', "a", /declared twice/],
  ['{ a: "int",, }', ",", /before this comma/],
  ['{ a: "int }', '"int }', /never closed/],
  ["{ a: , }", "", /Expected a type/],
  ["{ a: 5 }", "5", /"=value"/],
  ['{ a: "emial" }', "emial", /not a type/],
  [`{ a: ${"[".repeat(5000)}`, "[".repeat(4500), /nested more than 500/],
])("case %# is refused at its place", (text, place, message) => {
  const { flagged, messages, analysis } = bare(text);
  expect(flagged()).toEqual([`error ${place}`]);
  expect(messages()[0]).toMatch(message);
  expect(analysis.definition).toBeUndefined();
});

test("a missing comma or bracket has a fix", () => {
  expect(bare('{ a: "int"\n b: "url" }').fixed()).toEqual(['{ a: "int",\n b: "url" }']);
  expect(bare('{ a: ["int" }').fixed()).toEqual(['{ a: ["int"] }']);
});

test("a warning does not hold the definition back", () => {
  const { flagged, analysis } = bare('{ a: "when b *? int" }');
  expect(flagged()).toEqual(["warning b"]);
  expect(analysis.definition).toEqual({ a: "when b *? int" });
});

test.each([
  '{ v: "when k=‸"\n k: "a|b" }',
  '{ v: "when k=‸\n half\n other: ,\n k: "a|b" }',
  '{ k: "a|b", r: [{ v: "when k=‸',
])("the fields around a half-typed one stay in reach: %j", (text) => expect(bare(text).offered()).toEqual(["a", "b"]));

test("on JSON, it gives the definition exactly when Interface accepts it", () => {
  const key = fc.oneof(fc.string({ unit: "binary", maxLength: 3 }), fc.constantFrom("a", "a?", "optional", "schema"));
  const { object } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      { weight: 6, arbitrary: fc.constantFrom("int", "a|b", '="\\n"', "when a *? url", "emial", true) },
      fc.array(tie("value"), { minLength: 1, maxLength: 2 }),
      tie("object"),
    ),
    object: fc.dictionary(key, tie("value"), { maxKeys: 3, noNullPrototype: true }),
  }));
  fc.assert(
    fc.property(object, (data) => {
      const { definition } = analyzeDefinition(JSON.stringify(data, null, 1));
      if (definition) expect(definition).toEqual(data);
      if (definition) Interface(data);
      else expect(() => Interface(data)).toThrow();
    }),
    { numRuns: 500 },
  );
});

test("any text gives a definition or an error, never both", () => {
  const piece = fc.constantFrom(..."{}[](),:'\"`\\\n", "a", '"int"', "a:", "//", "/*", "${", "1", "😀");
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
      const { definition, diagnostics } = analyzeDefinition(`{${pieces.join("")}}`);
      expect(diagnostics().some(({ severity }) => severity === "error")).toBe(!definition);
    }),
    { numRuns: 2000 },
  );
});

test("bundled for a browser, it is small, and runs without Node and without generating code", async () => {
  const { output } = await build({
    input: fileURLToPath(new URL("../src/index.ts", import.meta.url)),
    platform: "browser",
    write: false,
    output: { format: "iife", name: "service", minify: true },
  });
  expect(output[0].code.length).toBeLessThan(100_000);
  const script = `${output[0].code}; service.analyzeDefinition('{ a: "int(50,)" }').hover(7).examples.join()`;
  expect(runInNewContext(script, {}, { contextCodeGeneration: { strings: false } })).toBe("50");
});
