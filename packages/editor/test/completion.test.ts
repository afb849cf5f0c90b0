import { conditionMethods, parseType } from "@reliant/core/language";
import { keywords } from "@reliant/core/tree";
import { describe, expect, test } from "vitest";
import { code, fields } from "./documents";

const around = `kind: "personal|business|'on hold'", ok: "boolean", tags: "(x|y)[]", home: { city: "string", "zip code": "int" }`;
const inType = (marked) => fields(`${around}, v: "${marked}"`);

describe("keywords", () => {
  test.each([
    "‸",
    "em‸",
    "url.h‸",
    "(‸",
    "when ok *? ‸",
    "when ok *? int : str‸",
    "string|‸",
    "record<string, ‸>",
    "fn((a: ‸",
  ])("all of them at %s", (type) =>
    expect(inType(type).offered()).toEqual(expect.arrayContaining([...Object.keys(keywords), "record", "fn"])),
  );

  test("when, only where a field starts", () => {
    expect(inType("wh‸").offered()).toContain("when");
    expect(inType("when ok *? int : ‸").offered()).toContain("when");
    expect(inType("string|‸").offered()).not.toContain("when");
  });

  test("none that would be a mere word", () => {
    expect(inType("admin|‸").offered()).not.toContain("email");
    expect(inType("admin|‸").offered()).toContain("null");
  });

  test.each(["=‸", "string(/a‸/)", "string(/a|‸", "'te‸xt'", "in pro‸", "int?‸", "int(1,‸)", "when ok>‸"])(
    "nothing at %s",
    (type) => {
      expect(inType(type).offered()).toEqual([]);
    },
  );

  test("nothing in keys, options or other strings", () => {
    for (const source of [
      'Interface({ "‸": "int" })',
      'Interface({}, { locale: "‸" })',
      'Make.union("‸")',
      'Make.field("int"‸)',
    ])
      expect(code(source).offered()).toEqual([]);
  });

  test("the whole word is replaced", () => {
    expect(inType("url.h‸tp[]").accept("url.https")).toContain('v: "url.https[]"');
  });
});

describe("bounds", () => {
  test("every offer, on every keyword, parses", () => {
    for (const [owner, { measure }] of [...Object.entries(keywords), ["int[]", { measure: "count" }]]) {
      for (const closing of ["", ")"]) {
        const { offered, accept } = code(`Make.field("${owner}(‸${closing}")`);
        expect(offered().length > 0, owner).toBe(!!measure);
        for (const label of offered()) parseType(/field\("(.*)"\)/.exec(accept(label))[1]);
      }
    }
  });

  test("they suit what is measured", () => {
    expect(inType("file(‸)").offered()).toContain(",5MB");
    expect(inType("string(‸)").offered()).toContain("/pattern/");
    expect(inType("string[](‸)").offered()).toEqual(["1,10", "1,", ",10"]);
  });
});

describe("conditions", () => {
  const names = ["kind", "ok", "tags", "home"];

  test.each(["when ‸", "when k‸ *? int", "when !(‸", "when ok && ‸", "when ok *? int : when ‸"])(
    "the other fields at %s",
    (type) => expect(inType(type).offered()).toEqual(names),
  );

  test("the nearest first, and none from a neighbour's inside", () => {
    expect(fields('a: { b: "int" }, rows: [{ c: "int", v: "when ‸" }]').offered()).toEqual(["c", "a", "rows"]);
  });

  test("after a dot: fields, length and methods", () => {
    const methods = Object.keys(conditionMethods).map((name) => `$${name}`);
    expect(inType("when home.‸").offered()).toEqual(["city", "zip code", ...methods]);
    expect(inType("when tags.‸").offered()).toEqual(["length", ...methods]);
    expect(inType("when ok.$exists‸").offered()).toEqual(methods);
  });

  test.each(["kind=‸", "kind == bu‸ *? int", "kind!=‸", "kind.$in(personal, ‸", "ok && kind='‸"])(
    "the choices at %s",
    (condition) => expect(inType(`when ${condition}`).offered()).toEqual(["personal", "business", "on hold"]),
  );

  test("the values of a boolean, of rows, of a conditional field and of Make.union", () => {
    expect(inType("when ok=‸").offered()).toEqual(["true", "false"]);
    expect(inType("when tags.$contains(‸)").offered()).toEqual(["x", "y"]);
    expect(fields('a: "when b *? 1|2 : =null", v: "when a=‸"').offered()).toEqual(["1", "2", "null"]);
    expect(fields('a: Make.union("x", "y").optional(), v: "when a=‸"').offered()).toEqual(["x", "y"]);
    expect(fields('a: Make.union({ t: "=x" }, { t: "=y" }), v: "when a.t=‸"').offered()).toEqual(["x", "y"]);
  });

  test.each([
    ["when kind=‸", "on hold", String.raw`when kind=\"on hold\"`],
    ["when kind='o‸x'", "on hold", "when kind='on hold'"],
    ["when kind=p‸er", "business", "when kind=business"],
    ["when home.‸", "zip code", String.raw`when home.[\"zip code\"]`],
    ["when home['‸']", "zip code", "when home['zip code']"],
    ["when ok.$e‸", "$exists", "when ok.$exists()"],
    ["when kind.$i‸n(personal)", "$notIn", "when kind.$notIn(personal)"],
  ])("%s with %s gives %s", (condition, label, result) => {
    const accepted = inType(`${condition} *? int`).accept(label);
    expect(accepted).toContain(`v: "${result} *? int"`);
    expect(code(accepted).flagged()).toEqual([]);
  });

  test("in a builder", () => {
    const offered = (builder) => fields(`${around}, v: When.field(${builder}`).offered();
    expect(offered('"‸")')).toEqual(names);
    expect(offered('"home.c‸").exists().then("int")')).toEqual(["city", "zip code"]);
    expect(offered('["home", "‸"])')).toEqual(["city", "zip code"]);
    expect(offered('"kind").in(["‸"])')).toEqual(["personal", "business", "on hold"]);
  });
});

describe("half-typed code", () => {
  test.each([
    'Interface({\n  v: "when kind=‸"\n  kind: "a|b",\n});',
    'Interface({\r\n  v: "when kind=‸\r\n  kind: "a|b",\r\n});',
    'Interface({ kind: "a|b", other: , v: "when kind=‸',
    'Interface({ kind: "a|b", v: `when kind=‸',
    'function broken( {\nconst A = Interface({ kind: "a|b", v: When.field("kind").is("‸',
  ])("%j", (source) => expect(code(source).offered()).toEqual(["a", "b"]));

  test("an open string does not swallow the code after the caret", () => {
    expect(code('Interface({ a: "em‸next: 1 });').accept("email")).toContain('"emailnext: 1 });');
  });
});
