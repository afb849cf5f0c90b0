import { Interface } from "reliant-type";
import { describe, expect, test } from "vitest";
import { code, fields, IMPORTS } from "./documents";

describe("errors", () => {
  test.each([
    ["strng", "strng", "string"],
    ["int(9,1)", "(9,1)", "int(1,9)"],
    ["text|number|select", "number", "text|'number'|select"],
    ["when a.$exist() *? int", "$exist", "when a.$exists() *? int"],
    ["when a===1 *? int", "===", "when a=1 *? int"],
  ])("%s is wrong at %s, as Interface says, and a fix mends it", (type, place, mended) => {
    const { flagged, messages, fixed } = fields(`a: "int", b: "${type}"`);
    expect(flagged()).toEqual([`error ${place}`]);
    expect(() => Interface({ a: "int", b: type })).toThrow(messages()[0]);
    expect(fixed()[0]).toBe(`${IMPORTS}Interface({ a: "int", b: "${mended}" })`);
  });

  test("a fix is escaped for its string", () => {
    expect(fields("a: 'number|select'").fixed()[0]).toContain(String.raw`'\'number\'|select'`);
  });

  test("each field is judged on its own", () => {
    expect(fields('a: "emial", b: { c: "string(/(/)" }, d: ""').flagged()).toEqual([
      "error emial",
      "error /(/)",
      "error ",
    ]);
  });

  test.each([
    [{ a: ["int", "string"] }, '["int","string"]'],
    [{ a: [] }, "[]"],
    [{ a: -5 }, "-5"],
    [{ a: null }, "null"],
    [{ a: "int", "a?": "int" }, '"a?"'],
    ["email", '"email"'],
  ])("%j is wrong outside its strings", (definition, place) => {
    const { flagged, messages } = code(`Interface(${JSON.stringify(definition)})`);
    expect(flagged()).toEqual([`error ${place}`]);
    expect(() => Interface(definition)).toThrow(messages()[0]);
  });

  test("a bare value can become a constant", () => {
    expect(fields("a: true").fixed()[0]).toContain('a: "=true"');
  });

  test("a string that is still open is left to TypeScript", () => {
    expect(code('Interface({ a: "int(1, });\r\nconst B = Interface({ b: "emial" })').flagged()).toEqual([
      "error emial",
    ]);
  });
});

describe("names in conditions", () => {
  test("one that nothing declares is a warning, with the likely name as a fix", () => {
    const { flagged, fixed } = fields('kind: "a|b", v: "when knid.x=a *? int"');
    expect(flagged()).toEqual(["warning knid"]);
    expect(fixed()).toEqual([expect.stringContaining('"when kind.x=a *? int"')]);
  });

  test.each([
    ['a: { city: "string" }, v: "when a.cty *? int"', "cty", "a.city"],
    ['a: [{ "my key": "string" }], v: "when a[0][\'my ky\'] *? int"', "'my ky'", String.raw`a[0][\"my key\"]`],
    ['kind: "a|b", v: When.field("knd").exists().then("int")', "knd", '"kind"'],
    ['a: { city: "string" }, v: When.field(["a", "cty"]).exists().then("int")', "cty", '"city"'],
  ])("%s", (source, name, mended) => {
    expect(fields(source).flagged()).toEqual([`warning ${name}`]);
    expect(fields(source).fixed()).toEqual([expect.stringContaining(mended)]);
  });

  test.each([
    'Interface({ a: { x: "int" }, v: "when x *? int" })',
    'const A = Interface({ x: "int", y: "int" }); Mod.extend(Mod.omit(A, ["x"]), { v: "when x && y *? int" })',
    'const A = Interface({ x: "int", y: "int" }); Mod.extend(Mod.pick(A, ["y"]), { v: "when x && y *? int" })',
    'Mod.extend(Mod.rename(Interface({ x: "int" }), { x: "y" }), { v: "when x && y *? int" })',
    'Interface({ a: { x: "int" }, b: { a: { y: "int" }, v: "when a.x *? int" } })',
  ])("x is out of reach in %s", (source) => {
    expect(code(source).flagged()).toEqual(["warning x"]);
  });

  test.each([
    'Interface({ rows: [{ v: "when x && rows.length>1 && rows[0].v *? int" }], "x?": "int" })',
    'const Row = Interface({ v: "when x *? int" }); Interface({ x: "int", rows: Row.array(), one: Row["?"] })',
    'const A = Interface({ x: "int" }).strict(); type A = 1; Mod.extend(A, { v: "when x *? int" })',
    'Mod.mergeDeep(Interface({ a: { x: "int" } }), Interface({ a: {}, v: "when a.x *? int" }).strict(), "merge")',
    'Mod.extend(Imported, { v: "when x *? int" })',
    'Mod.extend(Mod.rename(Interface({ y: "int" }), importedNames), { v: "when x *? int" })',
    'Interface({ ...imported, v: "when x *? int" })',
    'Interface({ a: Imported, b: "json", v: "when a.x && b.x.y *? int" })',
    'Interface({ x: "int", a: Make.record("string", { v: "when x *? int" }) })',
    'Interface({ x: "int", a: When.field("x").is(1).then({ v: "when x *? int" }) })',
    'Make.field("when x *? int")',
    'Interface({ v: "when x.y *? int" }).parse(input, { context: { x } })',
    'const context = { x: 1 }; Interface({ v: "when x *? int" }); useForm({ context })',
    'Interface({ v: "when x *? int" }); form.setContext({ x: 1 })',
  ])("nothing is wrong with %s", (source) => {
    expect(code(source).coloured()).toContain("x");
    expect(code(source).flagged()).toEqual([]);
  });
});

describe("values in conditions", () => {
  const kind = 'kind: "personal|business", n: "int"';

  test.each([
    '"when kind=busines *? int"',
    '"when n>1 && !(n.$between(2,3) || kind.$in(personal,busines)) *? int"',
    '"when n=1 *? int : when kind!=busines *? int"',
    '[{ w: "when kind=busines *? int" }]',
    'When.field("kind").is("busines").then("int")',
  ])("a slip for a choice is an error in %s", (field) => {
    const { flagged, messages, fixed } = fields(`${kind}, v: ${field}`);
    expect(flagged()).toEqual(["error busines"]);
    expect(messages()).toEqual(['"kind" is never "busines". Write business']);
    expect(fixed()).toEqual([expect.stringContaining(field.replace("busines", "business"))]);
  });

  test("any other value that the field cannot have is a warning", () => {
    const { flagged, messages } = fields(`${kind}, v: "when kind=business and n *? int"`);
    expect(flagged()).toEqual(["warning business and n"]);
    expect(messages()[0]).toContain("Write personal or business");
  });

  test.each([
    'kind: "a|b|null", v: "when kind=null || kind=a || kind~c *? int"',
    'kind: "1|2", v: "when kind=1.0 *? int"',
    'kind: "a|(int)", v: "when kind=1 *? int"',
    'kind: Imported, v: "when kind=a *? int"',
  ])("nothing is wrong with %s", (source) => {
    expect(fields(source).flagged()).toEqual([]);
  });
});

describe("go to definition", () => {
  test("the nearest field wins, through rows", () => {
    const source = (name) => `\nk: "int",\nouter: "url",\nrows: [{\nk: "email",\nv: "when ${name} *? int" }]`;
    expect(fields(source("‸k")).defined()).toEqual(['k: "email",']);
    expect(fields(source("outer‸=1")).defined()).toEqual(['outer: "url",']);
    expect(fields(source("rows[0].‸k")).defined()).toEqual(['k: "email",']);
    expect(fields(source("no‸ne")).defined()).toEqual([]);
  });

  test("into a base schema, from a builder, and into a context", () => {
    expect(code('const A = Interface({ k: "int"\n}); Mod.extend(A, { v: "when ‸k *? int" })').defined()).toEqual([
      'k: "int"',
    ]);
    expect(fields('a: { k: "int"\n}, v: When.field("a.‸k").is(1).then("int")').defined()).toEqual(['k: "int"']);
    expect(code('Interface({ v: "when ‸k *? int" }).parse(x, { context: { k: 1\n} })').defined()).toEqual(["k: 1"]);
  });

  test("a keyword leads to the reference, and a choice of the same spelling does not", () => {
    expect(fields('a: "url.ht‸tps?"').defined()).toEqual(["url.https"]);
    expect(fields('a: "em‸ail|phone"').defined()).toEqual([]);
  });
});

test.each([
  ["wehn a=1 *? int", ["error wehn"], "when a=1 *? int"],
  ["When a *? int", ["error When"], "when a *? int"],
  ["when a=1 *? int : whn a=2 *? string", ["error whn"], "when a=1 *? int : when a=2 *? string"],
  ["emial|phone", ["warning emial"], "email|phone"],
  ["when a=1 *? (url | emial)[]", ["warning emial"], "when a=1 *? (url | email)[]"],
  ["emial|phone|post", [], undefined],
  ["email|phone", [], undefined],
  ["string(/emial|phone/) --> emial|phone", [], undefined],
])("a misspelt word that the parser reads as a constant: %s", (type, places, mended) => {
  const { flagged, fixed } = fields(`a: "int", b: "${type}"`);
  expect(flagged()).toEqual(places);
  if (mended) expect(fixed()[0]).toBe(`${IMPORTS}Interface({ a: "int", b: "${mended}" })`);
});
