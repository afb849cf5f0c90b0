import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { code, fields, file, IMPORTS } from "./documents";

describe("definitions are found by imports and scopes", () => {
  test.each([
    'import { Interface as I } from "reliant-type"; I({ a: "email" })',
    'import * as R from "reliant-type"; R.Interface({ a: "email" })',
    'import * as R from "reliant-type"; R["Make"].field("email")',
    'import R = require("reliant-type"); R.Interface({ a: "email" })',
    'const { Interface: I } = require("reliant-type"); I({ a: "email" })',
    'var R = require("reliant-type"); R.Make.field("email")',
    'const { Make: { field } } = await import("reliant-type"); field("email")',
    'import { Make } from "reliant-type"; const { field } = Make, f = field; f("email")',
    'import { Docs } from "reliant-type"; Docs.jsonSchema({ a: "email" }, { io: "input" })',
    'import { TypeScriptGenerator as G } from "reliant-type"; new G({ a: "email" }, { exportName: "int" })',
    'Interface({ a: "email" }); import { Interface } from "reliant-type";',
  ])("%s", (source) => {
    expect(file(source).kinds()).toEqual(["keyword email"]);
    if (!source.includes("import R =")) expect(file(source, "javascript").kinds()).toEqual(["keyword email"]);
  });

  test.each([
    'Interface({ a: [{ "b?": { c: "email" } }] }, { labels: { a: "int" }, locale: "de" })',
    'Interface(<const>{ a: ("email" as const)! } satisfies object)',
    'const a = "email"; Interface({ a }); Interface({ b: a })',
    'const shared = { a: "email", b: "int" }; Interface({ a: shared.a })',
    'const base = { a: "email" }; Interface({ ...base }); Mod.extend(Other, base)',
    'Interface({ a: { optional: true, schema: { b: "email" } } })',
    'Interface({ [key]: "email" })',
    'Make.union("int", flag ? "a" : "b", { a: "email" }, Make.const("uuid"))',
    'Make.tuple("email")',
    'Make.record(Key, "email")',
    'Make.lazy(() => { return Interface({ a: "email" }) })',
    'const Tree = Interface({ a: "email", b: [Make.lazy(() => Tree)] })',
    'Mod.pick(Interface({ a: "email" }).rule("a", () => "int").default("int"), ["a"])',
    'Interface({ a: "email", b: `string(${least},)`, c: "int" + suffix, d: z.literal("int"), e: "int".trim() })',
  ])("only the type string is coloured in %s", (source) => {
    expect(code(source).kinds()).toEqual(["keyword email"]);
    expect(code(source).flagged()).toEqual([]);
  });

  test.each([
    'import { Interface } from "ethers"; Interface({ a: "emial" }); // reliant-type',
    `${IMPORTS} function make(Interface) { return Interface({ a: "emial" }) }`,
    `${IMPORTS} { const Make = other; Make.field("emial") }`,
    `${IMPORTS} other.Interface({ a: "emial" }); // Interface({ a: "emial" })`,
    `${IMPORTS} const text = 'Interface({ a: "emial" })', pattern = /Make.field("emial")/`,
    `${IMPORTS} let a = "emial"; a = "email"; Interface({ a })`,
    `${IMPORTS} const a = b, b = a, c = c.d, { e } = e; var f = f.g; Interface(a); c(); e(); f()`,
    `${IMPORTS} Interface(${"[".repeat(20_000)})`,
  ])("nothing is found in case %#", (source) => {
    expect(file(source).coloured()).toEqual([]);
    expect(file(source).flagged()).toEqual([]);
  });

  test("When builders, under each of their names", () => {
    const builder = '("a.b").in(["x", "y"]).then("int").else({ c: "email" }).build()';
    const expected = ["path a", "path b", "literal x", "literal y", "keyword int", "keyword email"];
    for (const start of ["When.field", "Quick.when", "Extensions.When.field"])
      expect(file(`import { When, Quick, Extensions } from "reliant-type"; ${start}${builder}`).kinds()).toEqual(
        expected,
      );
  });
});

describe("languages", () => {
  const schema = 'const A = Interface({ a: "email" });';

  test("an apostrophe in JSX opens no string", () => {
    for (const language of ["typescriptreact", "javascriptreact", "javascript"])
      expect(file(`${IMPORTS}const p = <p>it's "int"</p>; ${schema}`, language).coloured()).toEqual(["email"]);
  });

  test("a cast in TypeScript opens no element", () => {
    expect(file(`${IMPORTS}const n = <number>x; ${schema}`).coloured()).toEqual(["email"]);
  });

  test("both scripts of a Vue file, and nothing outside them", () => {
    const source = `<template><textarea /><p v-if="a < b">😀 Interface({ a: "int" })</p></template>
      <!-- <script>Interface({ a: "int" })</script> -->
      <script lang="ts">${IMPORTS}// a comment</script><script setup lang="ts" generic="T extends A<B>">
      const n = <number>x; ${schema}</script><style>a { content: "int" }</style>`;
    expect(file(source, "vue").coloured()).toEqual(["email"]);
  });

  test("both scripts of a Svelte file, and nothing in its markup", () => {
    const markup = `{#if a < b}<input onclick={() => Interface({ b: "int" })} />{/if}`;
    const source = `<script module lang="ts">${IMPORTS}</script>\n<script lang="ts" generics="T extends A<B>">${schema}</script>${markup}`;
    expect(file(source, "svelte").coloured()).toEqual(["email"]);
  });

  test("a Vue script that is not closed yet", () => {
    expect(file(`<script setup>${IMPORTS}${schema}`, "vue").coloured()).toEqual(["email"]);
  });

  test("an unknown language id falls back on the file's name", () => {
    expect(file(IMPORTS + schema, "ts", "file:///a.mts").coloured()).toEqual(["email"]);
    expect(file(IMPORTS + schema, "markdown", "file:///a.md").coloured()).toEqual([]);
  });
});

describe("positions", () => {
  test("every kind of token", () => {
    const type = "when a.b.$in(x) && n>=2 *? string(2,5)(/x/)! : (when a *? u|v : =null)";
    expect(code(`Make.field("${type}")`).kinds().join(", ")).toBe(
      "control when, path a, path b, method $in, literal x, operator &&, path n, operator >=, literal 2, control *?, " +
        "keyword string, bound 2, bound 5, pattern /x/, operator !, control :, control when, path a, control *?, " +
        "choice u, operator |, choice v, control :, constant =null",
    );
  });

  test("across escapes, line continuations and astral characters", () => {
    const { coloured, flagged } = fields(String.raw`"😀": "when 😀~/\\d\u{1F600}/ *? \x69nt : \
 emi\u0061l"`);
    expect(coloured()).toEqual(["when", "😀", "~", String.raw`/\\d\u{1F600}/`, "*?", String.raw`\x69nt`, ":"]);
    expect(flagged()).toEqual([String.raw`error emi\u0061l`]);
  });

  test("in a template with CRLF, and in a raw one", () => {
    expect(fields("a: `when a\r\n  *? int\r\n  : emial`").flagged()).toEqual(["error emial"]);
    expect(fields("a: String.raw`string(/\\)\\d/)`").kinds()).toEqual(["keyword string", "pattern /\\)\\d/"]);
  });

  test("however a string is spelled, each token's text means the same", () => {
    const pieces = ["when", " ", "é😀", "=", '"a\'b"', " ", "*?", " ", "int"];
    const spell = (character, way) => {
      const point = character.codePointAt(0).toString(16);
      const plain = /["']/.test(character) ? `\\${character}` : character;
      return [plain, `\\u{${point}}`, `\\\r\n${plain}`][way];
    };
    const characters = [...pieces.join("")];
    const ways = fc.array(fc.nat(2), { minLength: characters.length, maxLength: characters.length });
    fc.assert(
      fc.property(ways, fc.constantFrom(..."\"'`"), (chosen, quote) => {
        const body = characters.map((character, index) => spell(character, chosen[index])).join("");
        const meanings = code(`Make.field(${quote}${body}${quote})`).coloured();
        expect(meanings.map((text) => eval(quote + text + quote))).toEqual(pieces.filter((piece) => piece !== " "));
      }),
    );
  });
});

test("every feature answers, within the document, wherever a file is cut", () => {
  const source = `const Base = Interface({ kind: "a|'b c'", rows: [{ n: "when kind.$in(a) || rows[0]['n']>1 *? int(1,)" }] });
    Mod.extend(Base, { f: \`fn((a: int) => void)\`, w: When.field('rows["0"].n').is("a").then("record<string, =[1]>") })`;
  const place = fc.nat(source.length);
  fc.assert(
    fc.property(place, place, (from, length) => {
      const text = IMPORTS + source.slice(0, from) + source.slice(from + length);
      const { analysis } = file(text);
      const offset = IMPORTS.length + from;
      const highlights = analysis.highlights();
      const spans = [...highlights, ...analysis.diagnostics(), ...analysis.completions(offset), analysis.hover(offset)];
      for (const { start, end } of spans.filter(Boolean))
        expect(0 < start && start <= end && end <= text.length).toBe(true);
      highlights.slice(1).forEach(({ start }, index) => expect(start).toBeGreaterThanOrEqual(highlights[index].end));
    }),
    { numRuns: 400 },
  );
});
