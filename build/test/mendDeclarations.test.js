import { expect, test } from "vitest";
import { exportAllTypes, restoreTypeVariables } from "../mendDeclarations.js";

test.each([
  ["type A<S> = S extends `${infer Word},` ? [Word$2, Word$2] : Word$2;", "? [Word, Word] : Word$2;"],
  ["type A<S> = S extends [infer Word$1] ? Word : Word;", "? Word$1 : Word;"],
  ["type A<Key> = { [Name in Name$1]: [Name$1, Key$1] };", "{ [Name in Name$1]: [Name, Key] };"],
  ["type A<S> = S extends (S extends [infer Word] ? 1 : 2) ? Word$1 : 0;", "? Word$1 : 0;"],
  ["interface A { get<Key>(key: Key$1): void; key: Key$1 }", "(key: Key): void; key: Key$1 }"],
])("a type variable keeps its uses in %s", (bundled, ending) => {
  expect(restoreTypeVariables(bundled).slice(-ending.length)).toBe(ending);
});

test("each type is exported, once", () => {
  const text = "interface A {} interface B$1 {} interface C {} declare class D {} type E = 1; export { A, B$1 as B };";
  expect(exportAllTypes(text)).toBe(`${text}\nexport type { C, D, E };\n`);
});
