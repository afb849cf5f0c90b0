import { Interface } from "reliant-type";
import { expect, test } from "vitest";
import { code, fields } from "./documents";

const around = 'start: "date.iso", limits: { most: "int" }, email: "email?"';
const inType = (marked) => fields(`${around}, v: "${marked}"`);

test("bounds from the clock and from fields, and a message, are coloured", () => {
  expect(fields('v: "date(@start+1d,today) --> Too (early)"').kinds()).toEqual([
    "keyword date",
    "operator @",
    "path start",
    "bound +1d",
    "bound today",
    "control -->",
    "message Too (early)",
  ]);
});

test("fields are offered after an @, and nothing inside a message", () => {
  for (const type of ["date(@‸", "string(=@‸)"]) expect(inType(type).offered()).toEqual(["start", "limits", "email"]);
  expect(inType("int(0,@limits.‸)").offered()).toEqual(["most"]);
  expect(inType("date(‸)").offered()).toContain(",today-18y");
  expect(inType("email --> Enter an em‸").offered()).toEqual([]);
});

test("a name after an @ leads to its field, and hover words the rest", () => {
  expect(inType("date(@st‸art,)").defined()[0]).toMatch(/^start: "date.iso"/);
  expect(inType("num‸ber(0,@limits.most,0.5) --> Halves").hover().paragraphs.slice(0, 2)).toEqual([
    "Accepts number (0 to @limits.most, a multiple of 0.5).",
    'Its message is "Halves".',
  ]);
  expect(inType("int(1,,5)‸").hover().examples).toEqual(["5"]);
});

test("a slip for a name or a method has a fix, and the context option declares names", () => {
  expect(inType("date(@strat,)").fixed()[0]).toContain("date(@start,)");
  expect(inType("when email.exists *? int").fixed()[0]).toContain("email.$exists() *?");
  expect(code('Interface({ v: "when isAdmin *? int(,@quota)" }, { context: ["isAdmin", "quota"] })').flagged()).toEqual(
    [],
  );
});

test.each([
  ["int(@start,)", "start"],
  ["int(@limits,)", "limits"],
  ["when v *? string(=@limits.most)", "most"],
  ["int(,@v)", "v"],
])("%s is an error, as Interface says", (v, name) => {
  const { flagged, messages } = inType(v);
  expect(flagged()).toEqual([`error ${name}`]);
  expect(() => Interface({ start: "date.iso", limits: { most: "int" }, v })).toThrow(messages()[0]);
});
