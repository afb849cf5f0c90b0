// Grows inputs and definitions tenfold: node shapes.js <closures or generated>
import assert from "node:assert/strict";
import { compile, Interface, Make } from "reliant-type";
import { answer } from "../common/processes.js";
import { listOf, nest, objectOf } from "./build.js";
import { measureGrowth } from "./growth.js";

const engine = process.argv[2] === "generated" ? compile : (schema) => schema;
const accepts = (schema, input) => assert.ok(schema.safeParse(input).success);

/** Work that parses one input, `repeats` times where once is too quick for the clock. */
function parsing(schema, input, repeats = 1) {
  const prepared = engine(schema);
  return () => listOf(repeats, () => accepts(prepared, input));
}

/** Work that defines a schema and uses it. Type strings this long are never cached. */
const defining = (definition, input) => () => accepts(engine(Interface(definition)), input);
const reading = (type, value) => defining({ flag: "string", value: type }, { flag: "on", value });

const Chain = Interface({ "next?": Make.lazy(() => Chain) });
// No constant tells the members apart, so each level tries the first, and fails after it has read `next`.
const Either = Make.union(
  Interface({ "next?": Make.lazy(() => Either), left: "int" }),
  Interface({ "next?": Make.lazy(() => Either) }),
);
const row = (id) => ({ id, name: `Row ${id}` });

/**
 * Each has its larger size, and makes the work for a size. An array of more than about 16,000 items is dearer for V8
 * to allocate, so both sizes of a cheap array stay on one side of that.
 */
const shapes = {
  "an array of numbers": [1_000_000, (n) => parsing(Make.field("int[]"), listOf(n, Number))],
  "an array of rows": [10_000, (n) => parsing(Make.field([{ id: "int", name: "string(2,50)" }]), listOf(n, row))],
  "rows with a condition": [
    10_000,
    (n) =>
      parsing(Interface({ rows: [{ id: "int", name: "when id>=0 *? string : =null" }] }), { rows: listOf(n, row) }),
  ],
  "rows with a rule": [
    10_000,
    (n) => {
      const schema = Interface({ rows: [{ id: "int", name: "string" }] });
      return parsing(
        schema.rule("rows.*.name", (name, { parent }) => name.endsWith(parent.id)),
        { rows: listOf(n, row) },
      );
    },
  ],
  "a wide record": [20_000, (n) => parsing(Make.field("record<string,int>"), objectOf(n, Number))],
  "unknown keys, kept": [20_000, (n) => parsing(Interface({ key0: "int" }).allowUnknown(), objectOf(n, Number))],
  "`unique()` strings": [10_000, (n) => parsing(Make.field("string[]").unique(), listOf(n, String))],
  // V8 hashes a string of more than 16,383 characters by its length alone.
  "`unique()` strings of 17,000 characters": [
    400,
    (n) =>
      parsing(
        Make.field("string[]").unique(),
        listOf(n, (index) => `${index}`.padStart(17_000, "x")),
      ),
  ],
  "`unique()` rows": [10_000, (n) => parsing(Make.field([{ id: "int", name: "string" }]).unique(), listOf(n, row))],
  "a string's length in code points": [1_000_000, (n) => parsing(Make.field(`string(,${n})`), "😀".repeat(n))],
  "nested input": [450, (n) => parsing(Chain, nest(n, {}), 20)],
  "a nested definition": [450, (n) => defining(nest(n, "int"), nest(n, 1))],
  "a definition's fields": [
    5000,
    (n) =>
      defining(
        objectOf(n, () => "int"),
        objectOf(n, Number),
      ),
  ],
  "a type string: words of a union": [10_000, (n) => reading(listOf(n, (index) => `w${index}`).join("|"), "w1")],
  "a type string: terms of a condition": [
    4000,
    (n) => reading(`when ${listOf(n, (index) => `flag!=w${index}`).join(" && ")} *? int : =null`, 1),
  ],
  "a type string: items of `$in`": [
    10_000,
    (n) => reading(`when flag.$in(${listOf(n, (index) => `w${index}`)},on) *? int`, 1),
  ],
  "a type string: items of a constant": [10_000, (n) => reading(`=[${listOf(n, Number)}]`, listOf(n, Number))],
  "a type string: characters of a pattern": [20_000, (n) => reading(`string(/^b|${"a".repeat(n)}/)`, "b")],
  "a type string: white space": [90_000, (n) => reading(`a${" ".repeat(n)}b|c`, "c")],
  "nested input through a union": [450, (n) => parsing(Either, nest(n, {}), 5)],
};

answer(
  Object.entries(shapes).map(([name, [size, workFor]]) => ({
    name,
    size,
    ...measureGrowth(workFor(size / 10), workFor(size), 7),
  })),
);
