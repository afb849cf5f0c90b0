import { keywordDocs } from "@reliant/core/language";
import { keywords } from "@reliant/core/tree";
import { Interface, Make, Mod, SchemaError } from "reliant-type";
import { expect, test } from "vitest";
import { mistakes, sound } from "./typeStrings";

const others = { kind: "a", count: 2, tags: ["x"] };
const schemaWith = (type) => Interface({ kind: "string", count: "int", tags: "string[]", v: type });

test.each(sound)("$type", ({ type, passes, fails }) => {
  const schema = schemaWith(type);
  const printed = schemaWith(Mod.info(schema).types.v);
  for (const judge of [schema, printed]) {
    for (const [values, verdict] of [
      [passes, true],
      [fails, false],
    ]) {
      for (const v of values) {
        expect(judge.safeParse({ ...others, v }).success, `${type} on ${String(v)}`).toBe(verdict);
        expect(judge.is({ ...others, v }), `${type} on ${String(v)}`).toBe(verdict);
      }
    }
  }
});

test.each(mistakes)("refuses $type", ({ type, words }) => {
  expect(() => schemaWith(type)).toThrow(SchemaError);
  expect(() => schemaWith(type)).toThrow(words);
});

test.each(Object.keys(keywords))("%s is in the table, and its examples pass", (name) => {
  expect(sound.map(({ type }) => type)).toContain(name);
  for (const example of keywordDocs[name].examples) expect(Make.field(name).is(example)).toBe(true);
});
