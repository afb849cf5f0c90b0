import { Interface } from "reliant-type";
import { de } from "reliant-type/locales";
import { describe, expect, test } from "vitest";
import { read, readColumn } from "./helpers";

const says = (text) => ({ message: expect.stringContaining(text) });
const asksForLocale = says('"locale"');

describe("numbers", () => {
  test.each([
    ["a later decimal comma", ["1.234", "1,234", "7", "0,5"], undefined, [1234, 1.234, 7, 0.5]],
    ["an earlier decimal point", ["0.25", "1.234", "1,234"], undefined, [0.25, 1.234, 1234]],
    ["groups of thousands", ["1.234", "1.234.567", "1 234,5"], undefined, [1234, 1234567, 1234.5]],
    ["nothing to go by", ["1.234", "1,234", "12"], undefined, [asksForLocale, asksForLocale, 12]],
    ["a locale", ["1.234", "1,234"], "de-DE", [1234, 1.234]],
    ["a locale without that sign", ["1.234", "1,234"], "fr-FR", [asksForLocale, 1.234]],
    ["both ways", ["1,5", "1.234", "2.5"], undefined, [1.5, asksForLocale, says("has a decimal comma")]],
    ["both ways, and a locale", ["2.5", "1.234", "1,5"], "de-DE", [says("has a decimal comma"), 1234, 1.5]],
    ["values against the locale", ["2.5", "1.234"], "de-DE", [2.5, asksForLocale]],
    ["exponents and signs", ["1.5e3", "+2", "−3", "１２", ".5", "-0.1"], undefined, [1500, 2, -3, 12, 0.5, -0.1]],
    ["money", ["$1,234.50", "($3.00)", "-$4", "$ (5)", "6.00-"], "en-US", [1234.5, -3, -4, -5, -6]],
    ["money in letters", ["1 234,50 kr", "−3 kr"], "sv-SE", [1234.5, -3]],
    ["money by code", ["CHF 1’234.50"], "de-CH", [1234.5]],
    ["money without a locale", ["$3", "3 EUR", "(3.00)"], undefined, [asksForLocale, asksForLocale, asksForLocale]],
    ["two currencies", ["$3", "4", "€5"], "en-US", [3, 4, says("another currency")]],
    ["other units", ["5K", "5 kg", "50¢", "(-3)", "-", "1-2", "#N/A"], "en-US", Array(7).fill(says("Enter a number"))],
  ])("%s", async (_, cells, locale, expected) => {
    expect(await readColumn("number", cells, { locale })).toEqual(expected);
  });

  test("between commas, a lone dot is a decimal point, unless the file has decimal commas or the field is whole", async () => {
    expect(await readColumn("number", ["1.234"], undefined, ",")).toEqual([1.234]);
    expect(await readColumn("number", ["1,234"], undefined, ",")).toEqual([asksForLocale]);
    expect(await readColumn("int", ["1.000"], undefined, ",")).toEqual([asksForLocale]);
    const { invalid } = await read('a,b\n1.234,"0,5"', Interface({ a: "number", b: "number" }));
    expect(invalid).toEqual([[2, { a: [expect.stringContaining('"locale"')] }]]);
  });

  test("a percentage needs its option", async () => {
    const cells = ["15%", "1,1 %"];
    expect(await readColumn("number", cells, { locale: "de" })).toEqual([says('"percent"'), says('"percent"')]);
    expect(await readColumn("number", cells, { percent: "fraction" })).toEqual([0.15, 0.011]);
    expect(await readColumn("number", cells, { percent: "number" })).toEqual([15, 1.1]);
  });

  test("a whole number that a spreadsheet has rounded is refused", async () => {
    expect(await readColumn("int", ["4.00638E+12", "3.02672E+05", "12.0"])).toEqual([says("rounded"), 302672, 12]);
  });
});

describe("dates", () => {
  const [may3, march5, christmas] = ["2024-05-03", "2024-03-05", "2024-12-25"];

  test.each([
    ["day first", ["03/05/2024", "25/12/2024"], undefined, [may3, christmas]],
    ["month first", ["12-25-2024", "3-5-2024"], undefined, [christmas, march5]],
    ["nothing to go by", ["03/05/2024", "4/4/2024", may3], undefined, [asksForLocale, "2024-04-04", may3]],
    ["no day to go by", ["03/05/2024", "45/05/2024"], undefined, [asksForLocale, says("valid date")]],
    ["dots", ["03.05.2024"], undefined, [may3]],
    ["dots, month first", ["03.05.2024", "12.25.2024"], undefined, [march5, christmas]],
    ["a locale", ["03/05/2024"], "en-US", [march5]],
    ["a locale that starts with the year", ["03/05/2024", "24/05/03"], "ja-JP", [asksForLocale, may3]],
    ["both ways", ["25/12/2024", "03/05/2024", "12/25/2024"], undefined, [christmas, asksForLocale, says("day first")]],
    [
      "a slip under a locale",
      ["25/12/2024", "3/5/2024", "12/25/2024"],
      "en-US",
      [says("month first"), march5, christmas],
    ],
    ["values against the locale", ["3/5/2024", "25/12/2024"], "en-US", [asksForLocale, christmas]],
    ["short years", ["5/3/24", "1/2/29", "1/2/30", "3-May-24"], "en-US", [may3, "2029-01-02", "1930-01-02", may3]],
    ["short years without a locale", ["25/12/24", "3-May-24"], undefined, [asksForLocale, asksForLocale]],
    ["short years in another calendar", ["3/5/67"], "th-TH", [says("four digits")]],
    ["other forms", ["2024/5/3", "3 May 2024", "2024-05-03 00:00:00"], undefined, [may3, may3, may3]],
    ["the locale's calendar", ["3/5/2567"], "th-TH", [may3]],
    ["the locale's words and digits", ["3 de mayo de 2024", "٣/٥/٢٠٢٤"], "es", [may3, may3]],
    ["midnight in a zone", ["2024-05-03T00:00:00+02:00"], undefined, [may3]],
    ["serial numbers", ["45415"], undefined, [says("format the column as dates")]],
  ])("%s", async (_, cells, locale, expected) => {
    expect(await readColumn("date.iso", cells, { locale })).toEqual(expected);
  });

  test("times are in the time zone, and so are bounds", async () => {
    const cells = ["03/05/2024 14:30", "25/12/2024 2:30 PM", "2024-05-03T14:30Z", "2024-12-26 00:30"];
    expect(await readColumn("datetime(,2024-12-25)", cells, { timeZone: "Europe/Berlin" })).toEqual([
      ...["2024-05-03T12:30Z", "2024-12-25T13:30Z", "2024-05-03T14:30Z"].map((iso) => new Date(iso)),
      says("or earlier"),
    ]);
  });

  test("the look ahead is 10,000 rows, and a way that is settled stays", async () => {
    const filler = (count) => Array(count).fill(may3);
    expect((await readColumn("date.iso", ["03/05/2024", ...filler(9998), "25/12/2024"]))[0]).toBe(may3);
    const late = await readColumn("date.iso", ["03/05/2024", ...filler(9999), "25/12/2024", "03/05/2024"]);
    expect([late[0], late.at(-1)]).toEqual([asksForLocale, may3]);
    const slip = await readColumn("date.iso", [
      "03/05/2024",
      "25/12/2024",
      ...filler(9999),
      "12/25/2024",
      "03/05/2024",
    ]);
    expect(slip.slice(-2)).toEqual([says("day first"), may3]);
  });
});

test.each([
  [
    ["Y", "n", "TRUE", "no", "1", "WAHR", "maybe"],
    undefined,
    [true, false, true, false, true, asksForLocale, says("yes or no")],
  ],
  [["WAHR", "Falsch", "ja", "true", "VRAI"], "de-AT", [true, false, true, true, asksForLocale]],
  [["DOĞRU", "YANLIŞ"], "tr", [true, false]],
])("booleans %j under %s", async (cells, locale, expected) => {
  expect(await readColumn("boolean", cells, { locale })).toEqual(expected);
});

test("a format is cleaned of what was pasted with it", async () => {
  expect(await readColumn("email", ["\u200bada@example.com", "bo@example.com"])).toEqual([
    "ada@example.com",
    "bo@example.com",
  ]);
});

test("the schema's locale serves, and keeps its messages under another", async () => {
  const schema = Interface({ a: "number", b: "int?" }, { locale: de });
  expect((await read("a,b\n1.234,", schema)).valid).toEqual([{ a: 1234 }]);
  const { valid, invalid } = await read("a,b\n1.234,\n,1", schema, { locale: "en-US" });
  expect([valid, invalid]).toEqual([[{ a: 1.234 }], [[3, { a: ["Dieses Feld ist erforderlich"] }]]]);
});
