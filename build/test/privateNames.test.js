import ts from "typescript";
import { expect, test } from "vitest";
import { privateNamesOf } from "../privateNames.js";
import { shortenNames } from "../shortNames.js";

const options = { strict: true, lib: ["lib.es2020.d.ts"], types: [] };
const libraries = new Map();

/** Analyses a class with two private members, and `more` code in a file of the given name. */
function analyse(more, { file = "/src/basket.ts", reserved = [] } = {}) {
  const code = `class Basket { apples = 0; pears = 0; } const basket = new Basket(); basket.pears++; ${more}`;
  const host = ts.createCompilerHost(options, true);
  const { getSourceFile } = host;
  host.getSourceFile = (name, version) => {
    if (name === file) return ts.createSourceFile(name, code, version, true);
    if (!libraries.has(name)) libraries.set(name, getSourceFile(name, version));
    return libraries.get(name);
  };
  return privateNamesOf(ts.createProgram([file], options, host), reserved);
}

test.each([
  "basket.apples++",
  "const { apples } = basket",
  "const other: Basket = { apples: 1, pears: 2 }",
  "Object.assign(basket, { apples: 1 })",
  "interface Trip { apples: number; baskets: Basket[] } const trip: Trip = { apples: 1, baskets: [] }",
])("a name is private in %s", (more) => {
  expect(analyse(more).names).toContain("apples");
});

test.each([
  ["is in the published types", "", { reserved: ["apples"] }],
  ["is a string", '"apples" in basket'],
  ["is in generated code", "`${basket}.apples > 0`", { file: "/src/generate/writer.ts" }],
  ["is read from a value of unknown type", "declare const given: any; given.apples"],
  ["is destructured from one", "declare const given: any; const { apples } = given"],
  ["is the key of a table", "const prices: Record<string, number> = { apples: 1 }"],
  ["is in an object of no declared type", "export const fruit = { apples: 1 }"],
  [
    "is read by a computed key",
    "declare const key: Exclude<keyof Basket, 'x'>; const only: Basket = basket; only[key]",
  ],
  ["is listed", "Object.keys(basket)"],
  ["is walked over", "for (const key in basket) key"],
  ["is serialised", "JSON.stringify(basket)"],
  ["is in plain data, which may be stored", "interface Draft { rows: { apples: number }[] }"],
  ["passes between copies of the package", "", { file: "/src/tree/nodes.ts" }],
])("a name stays if it %s", (_, more, settings) => {
  expect(analyse(`basket.apples++; ${more}`, settings).names).not.toContain("apples");
});

test("names of the language stay, and those that we only read or only offer", () => {
  const { names } = analyse(`
    class Offer { toJSON() {} calledByOthers() {} } new Offer().toJSON();
    interface Foreign { theirs(): void } declare const foreign: Foreign; foreign.theirs;`);
  expect(names).toEqual(["pears"]);
});

test("a short name is never one that the program has already", () => {
  const short = shortenNames(analyse("basket.apples++; const point = { e: 1, t: 2 }; 's' in point"));
  expect([...short]).toEqual([
    ["apples", expect.stringMatching(/^[^est]$/)],
    ["pears", expect.stringMatching(/^[^est]$/)],
  ]);
  expect(short.get("apples")).not.toBe(short.get("pears"));
});
