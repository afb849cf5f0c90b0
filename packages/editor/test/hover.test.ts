import { keywordDocs } from "@reliant/core/language";
import { keywords } from "@reliant/core/tree";
import { Make } from "reliant-type";
import { expect, test } from "vitest";
import { compileErrors } from "./compile";
import { code, fields } from "./documents";

const hoverOn = (type) => code(`Make.field(${JSON.stringify(`${type}‸`)})`).hover();

const types = [
  ...Object.keys(keywords),
  "string(20,30)!?",
  "int(100,)|null",
  "date(2030-01-01,)",
  "a|'b c'|1|true",
  "(a|b)[](2,3)[]",
  "(int?)[]",
  "record<uuid, string[]>",
  "record<a|b, int>?",
  "record<int, boolean>",
  '={a:0,"b c":[1,"x"]}',
  "=[]",
  "fn((a: int, b?: string, ...rest: date[]) => Promise<void>)",
  "fn(() => int)[]",
  "fn(() => int)|null",
  "when a *? int(1,) : =null",
  "when a *? (when b *? x|y : email)",
];

test("the type on hover is the one that TypeScript infers", () => {
  const source = [
    'import { Interface, type InferType } from "reliant-type";',
    "type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;",
    ...types.map(
      (type, index) =>
        `const s${index} = Interface({ v: ${JSON.stringify(type)} }); ` +
        `true satisfies Same<InferType<typeof s${index}>["v"], ${hoverOn(type).type}>;`,
    ),
    "true satisfies Same<string, any>;",
  ];
  expect(compileErrors({ "types.ts": source.join("\n") })).toEqual([expect.stringContaining("Same<string, any>")]);
});

test("every example passes its type", () => {
  for (const type of types.filter((text) => !/^(?:when|fn|file)\b/.test(text))) {
    const { examples } = hoverOn(type);
    expect(examples, type).not.toEqual([]);
    for (const example of examples) expect(Make.field(type).is(JSON.parse(example)), `${type}: ${example}`).toBe(true);
  }
});

test("a pattern is never run", () => {
  expect(hoverOn("uuid(/^(.*)*(.*)*x$/)[]").examples).toEqual([]);
  expect(hoverOn("record<uuid(/./), int>").examples).toEqual([]);
});

test.each([
  ["string(2,50)?", "Accepts string (2 to 50 characters) or missing."],
  ["boolean!", "Accepts boolean (must be true)."],
  ["time(,17:00)|null", "Accepts time (17:00 or earlier) or null."],
  ["admin|member", 'Accepts "admin" or "member".'],
  ["email[](1,)?", "Accepts an array (at least 1 item) in which each item is email; or missing."],
])("%s in plain words", (type, words) => expect(hoverOn(type).paragraphs[0]).toBe(words));

test.each([
  ["kind=business && age>=18", 'kind is "business" and age is at least 18'],
  ["!(a.$in(x,y) || b.c.$exists())", 'a is not one of "x", "y" and b.c is missing or null'],
  ["a && (b!~/x/ || n.$between(1,5))", "a is truthy and (b does not match /x/ or n is between 1 and 5)"],
])("when %s in plain words", (condition, words) => {
  expect(hoverOn(`when ${condition} *? int : =null`).paragraphs.slice(0, 2)).toEqual([
    `When ${words}: int.`,
    "Otherwise: the field is inactive, and null.",
  ]);
});

test("each branch of nested conditions says when it applies", () => {
  expect(hoverOn("when a=1 || a=2 *? (when b *? x|y) : u|v").paragraphs).toEqual([
    'When (a is 1 or a is 2) and b is truthy: "x" or "y".',
    "When (a is 1 or a is 2) and b is falsy: the field is inactive, and left out.",
    'Otherwise: "u" or "v".',
  ]);
});

test("a name shows its field, and a method its meaning", () => {
  expect(fields('"k?": "a|b", v: "when ‸k.$empty() *? int"').hover().type).toBe('"a" | "b" | undefined');
  expect(fields('k: "a|b", v: "when k.$em‸pty() *? int"').hover().paragraphs[0]).toMatch(/^\$empty: Missing/);
});

test("a keyword explains itself, also in a string with a mistake", () => {
  expect(fields('a: "em‸ail("').hover().paragraphs).toContain(`email: ${keywordDocs.email.summary}`);
  expect(fields('a: "em‸ial"').hover()).toBeUndefined();
  expect(fields('‸a: "email"').hover()).toBeUndefined();
});
