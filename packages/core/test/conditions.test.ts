import { Interface, Make, When } from "reliant-type";
import { describe, expect, test } from "vitest";
import { codesOf } from "./issues";

const holds = (condition, values, fields = {}) =>
  Interface({ ...fields, outcome: `when ${condition} *? =yes : =no` }).parse(values).outcome === "yes";

test.each([
  ["a=x", { a: "x" }, { a: "y" }],
  ["a == 'x y'", { a: "x y" }, { a: "x" }],
  ["a=1", { a: 1 }, { a: true }],
  ["a=1.0", { a: 1 }, { a: "1" }],
  ["a=true", { a: true }, { a: 1 }],
  ["a=null", { a: null }, {}],
  ["a!=x", {}, { a: "x" }],
  ["a>1", { a: 2 }, { a: 1 }],
  ["a>=1", { a: 1 }, {}],
  ["a<1", { a: 0 }, { a: null }],
  ["a<=2024-05-03", { a: new Date("2024-05-03T23:00Z") }, { a: "2024-05-04" }],
  ["a>09:30", { a: "10:00" }, { a: "09:30" }],
  ["a~bc", { a: "abcd" }, { a: "b" }],
  ["a!~/^x|y$/i", { a: "a" }, { a: "Xa" }],
  ["a.$exists()", { a: 0 }, { a: null }],
  ["a.$notExists()", {}, { a: "" }],
  ["a.$empty()", { a: " " }, { a: 0 }],
  ["a.$empty()", { a: {} }, { a: [0] }],
  ["a.$null()", { a: null }, {}],
  ["a.$contains(2)", { a: [1, 2] }, { a: [22] }],
  ["a.$notContains(x)", { a: "y" }, { a: "yx" }],
  ["a.$startsWith(PRE-)", { a: "PRE-1" }, { a: "pre-1" }],
  ["a.$endsWith(.pdf)", { a: "a.pdf" }, {}],
  ["a.$between(0,100)", { a: 100 }, { a: -1 }],
  ["a.$in(x, 'y,z')", { a: "y,z" }, { a: "y" }],
  ["a.$notIn(1,2)", { a: 3 }, { a: 2 }],
  ["a", { a: "x" }, { a: 0 }],
  ["a || b && c", { a: 1 }, { b: 1 }],
  ["!(a || b) && !c", {}, { b: 1 }],
  ['a["odd key"][1].größe=2', { a: { "odd key": [0, { größe: 2 }] } }, { a: 1 }],
  ["a.length>1", { a: "ab" }, { a: [1] }],
  ["constructor.$exists()", { constructor: 1 }, {}],
])("%s", (condition, yes, no) => {
  for (const fields of [{}, { a: "any?", b: "any?", c: "any?" }]) {
    expect([holds(condition, yes, fields), holds(condition, no, fields)]).toEqual([true, false]);
  }
});

describe("what a condition sees", () => {
  test("the nearest field of that name, then the context, then the input's root", () => {
    const Order = Interface({
      kind: "string",
      vip: "boolean",
      rows: [{ kind: "string", note: "when kind=a && vip && region=eu *? string!" }],
    });
    const input = { kind: "b", vip: true, rows: [{ kind: "a" }, { kind: "b" }] };
    expect(codesOf(Order.safeParse(input, { context: { region: "eu", vip: false } }))).toEqual([
      "rows.0.note required",
    ]);
    expect(Order.is({ ...input, region: "eu" })).toBe(false);
    expect(Order.safeParse({ ...input, region: "eu" }, { context: { region: "us" } }).success).toBe(true);
  });

  test("converted values and defaults; an invalid field as it came", () => {
    expect(Interface({ n: "int", x: "when n>5 *? =yes : =no" }).loose().parse({ n: "1 000" }).x).toBe("yes");
    expect(holds("n=3", {}, { n: Make.field("int").default(3) })).toBe(true);
    expect(codesOf(Interface({ n: "int(,5)", x: "when n>5 *? int" }).safeParse({ n: 6 }))).toEqual([
      "n too_big",
      "x required",
    ]);
  });

  test("hiding cascades in any order of declaration", () => {
    const fields = Object.entries({ a: "boolean", b: "when a *? boolean", c: "when b *? string!" });
    for (const order of [fields, [...fields].reverse()]) {
      expect(Interface(Object.fromEntries(order)).parse({ a: false, b: true })).toEqual({ a: false });
    }
  });

  test("fields that read each other see each other's input", () => {
    const Contact = Interface({
      email: "when phone.$empty() *? email : email?",
      phone: "when email.$empty() *? phone : phone?",
    });
    expect(codesOf(Contact.safeParse({}))).toEqual(["email required", "phone required"]);
    expect(Contact.is({ phone: "0123456789" })).toBe(true);
    expect(Contact.loose().parse({ email: " a@b.de ", phone: "" })).toEqual({ email: "a@b.de" });
  });

  test("a row or an entry that is not there is missing, whatever its default", () => {
    const item = Make.field("int").default(1);
    expect(
      holds(
        "rows[3].$exists() || map.x.$exists()",
        { rows: [], map: {} },
        { rows: [item], map: Make.record("string", item) },
      ),
    ).toBe(false);
  });
});

describe("inactive fields", () => {
  const schema = Interface({ on: "boolean", list: "when on *? int[] : =[]", extra: "when on *? int" });

  test("a constant fills in as a fresh copy, and another value is an error", () => {
    expect(schema.parse({ on: false })).toEqual({ on: false, list: [] });
    expect(schema.parse({ on: false }).list).not.toBe(schema.parse({ on: false }).list);
    expect(codesOf(schema.safeParse({ on: false, list: [1] }))).toEqual(["list invalid_constant"]);
  });

  test("with no branch, the field is an unknown key", () => {
    const input = { on: false, extra: "x" };
    expect(schema.parse(input)).toEqual({ on: false, list: [] });
    expect(schema.allowUnknown().parse(input).extra).toBe("x");
    expect(codesOf(schema.strict().safeParse(input))).toEqual(["extra unknown_key"]);
    expect(schema.strict().is(input)).toBe(false);
  });
});

describe("When", () => {
  test.each([
    [When.field("a").is(1), 1, 2],
    [When.field("a").is(new Date(0)), new Date(0), new Date(1)],
    [When.field("a").isNot("x"), "y", "x"],
    [When.field("a").in([true, null]), null, false],
    [When.field("a").exists(), 0, undefined],
    [When.field("a").matches(/^x/g), "x", "y"],
    [When.field("a").when((a) => a.length > 1), "ab", "a"],
  ])("test %#", (condition, yes, no) => {
    for (const field of [condition.then("=yes").else("=no"), condition.then("=yes").default("=no").build()]) {
      const schema = Interface({ a: "any?", outcome: field });
      expect([yes, yes, no].map((a) => schema.parse({ a }).outcome)).toEqual(["yes", "yes", "no"]);
    }
  });

  test("a branch may be an object, and a predicate that throws is an issue", () => {
    const schema = Interface({
      a: "any?",
      company: When.field("a")
        .when((a) => a.big)
        .then({ name: "string!" }),
    });
    expect(codesOf(schema.safeParse({ a: { big: true }, company: {} }))).toEqual(["company.name required"]);
    expect(codesOf(schema.safeParse({}))).toEqual(["company rule_failed"]);
    expect(() => When.field("")).toThrow("path");
  });
});

describe("a slip for one of a field's choices", () => {
  const kind = "personal|business";

  test.each([
    [{ kind, v: "when kind=busines *? int" }, 'v: "kind" is never "busines". Write business'],
    [{ v: "when a *? int : when kind.$notIn(x,Personal) *? int", kind }, "Write personal"],
    [{ kind, rows: [{ v: "when kind!=buisness *? int" }] }, 'rows.*.v: "kind" is never'],
    [{ a: Interface({ kind }), v: When.field("a.kind").is("busines").then("int") }, '"a.kind" is never'],
  ])("is refused: %#", (definition, message) => expect(() => Interface(definition)).toThrow(message));

  test("is not another value, nor one of a nearer field", () => {
    const Shared = Interface({ kind, v: "when kind.$in(business,charity) *? int" });
    expect(Shared.is({ kind: "business" })).toBe(false);
    const Nearer = Interface({ kind, inner: { kind: "string", v: "when kind=busines *? int" } });
    expect(Nearer.is({ kind: "business", inner: { kind: "busines" } })).toBe(false);
  });
});

test.each([
  ["when k=a ? string : =null", "*? int : string"],
  ["when k=a and k=b *? string", "&&"],
  ["when k=a|b *? string", "$in(x,y)"],
  ["if k=a *? string", 'a condition starts with "when"'],
  ["string.min(2)", "string(2,50)"],
])("the habit %s is answered with the syntax", (type, hint) => expect(() => Make.field(type)).toThrow(hint));
