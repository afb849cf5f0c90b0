import { Interface, Make } from "reliant-type";
import { expect, test } from "vitest";
import { codesOf } from "./issues";

const Row = Interface({ sku: "string.trim(,3)?", n: "int?", made: { on: "date?" } });
const rows = (...skus) => skus.map((sku) => ({ sku, made: {} }));

test("the issue is on the key of each repeating row, whatever else is invalid", () => {
  const input = rows("a", "b", " a ", "a");
  input[0].n = input[2].n = "x";
  expect(codesOf(Row.array().unique("sku").safeParse(input)).sort()).toEqual([
    "0.n invalid_type",
    "2.n invalid_type",
    "2.sku not_unique",
    "3.sku not_unique",
  ]);
});

test("blank and invalid keys are not compared", () => {
  const result = Row.array()
    .unique("sku")
    .safeParse(rows(undefined, undefined, "", "", "long", "long"));
  expect(codesOf(result)).toEqual(["4.sku too_big", "5.sku too_big"]);
});

test("a key may be a path, and each key and each list counts for itself", () => {
  const Lists = Row.array().unique("sku").unique("made.on").array();
  const dated = (sku, on) => ({ sku, made: { on } });
  const result = Lists.safeParse([[dated("a", "2024-05-03"), dated("b", new Date("2024-05-03"))], rows("a", "b", "b")]);
  expect(codesOf(result)).toEqual(["0.1.made.on not_unique", "1.2.sku not_unique"]);
});

test("on an object it reaches each list whose rows have the key, through unions and recursion", () => {
  const Part = Interface({ sku: "string", parts: [Make.lazy(() => Part)], tags: "string[]?" }).unique("sku");
  const part = (sku, ...parts) => ({ sku, parts });
  expect(codesOf(Part.safeParse(part("a", part("a", part("b"), part("b")), part("b"))))).toEqual([
    "parts.0.parts.1.sku not_unique",
  ]);
  const Mixed = Make.union({ is: "=x", id: "int" }, { is: "=y", id: "int" }).array().unique("id");
  expect(
    codesOf(
      Mixed.safeParse([
        { is: "x", id: 1 },
        { is: "y", id: 1 },
      ]),
    ),
  ).toEqual(["1.id not_unique"]);
});

test("a key that could never be compared is refused, and JSON does not drop one unseen", () => {
  expect(() => Row.array().unique("skuu")).toThrow('no list whose rows have the field "skuu"');
  expect(() => Row.array().unique("made")).toThrow("single value");
  expect(() => Row.array().unique(() => 1)).toThrow("path of a field");
  expect(() =>
    Row.transform((row) => row)
      .array()
      .unique("sku"),
  ).toThrow("transformed");
  expect(() => JSON.stringify(Interface({ rows: Row.array().unique("sku") }).definition)).toThrow("not JSON");
});
