import { Interface, Make } from "reliant-type";
import { de } from "reliant-type/locales";
import { expect, test } from "vitest";

/** The output, or the code of the first issue in angle brackets. */
function read(type, cell, locale) {
  const result = Interface({ cell: type }, { loose: true }).safeParse({ cell }, { locale });
  return result.success ? result.data.cell : `<${result.errors[0].code}>`;
}

test.each([
  [" 1234.5 ", 1234.5],
  ["1e3", 1000],
  ["1,5", 1.5],
  ["1,234.5", 1234.5],
  ["1.234,5", 1234.5],
  ["1 234,5", 1234.5],
  ["1\u202f234", 1234],
  ["１２．５", 12.5],
  ["−3", -3],
  ["+.5", 0.5],
  ["1.234", 1.234],
  ["0,234", 0.234],
  ["1,234,567", 1234567],
  ["12,34,567", 1234567],
  ["1'234.5", 1234.5],
  ["1,234", "<ambiguous>"],
  ["5px", "<invalid_type>"],
  ["0x10", "<invalid_type>"],
  ["1,23,4", "<invalid_type>"],
  ["5²", "<invalid_type>"],
  ["Infinity", "<invalid_type>"],
  ["1e999", "<invalid_type>"],
  ["1e", "<invalid_type>"],
])("the number %j", (cell, expected) => expect(read("number", cell)).toBe(expected));

test("a locale settles what has two readings", () => {
  expect(["en", "de", de, "fr"].map((locale) => read("number", "1,234", locale))).toEqual([1234, 1.234, 1.234, 1.234]);
  expect(["en", "de"].map((locale) => read("number", "1.234", locale))).toEqual([1.234, 1234]);
  expect(["en-US", "en-GB", "ja", undefined].map((locale) => read("date.iso", "03/05/2024", locale))).toEqual([
    "2024-03-05",
    "2024-05-03",
    "<ambiguous>",
    "<ambiguous>",
  ]);
  expect(read("date.iso", "3. Mai 2024", "de")).toBe("2024-05-03");
});

test.each(["2024-05-03", "2024/05/03", "3.5.2024", "3 May 2024", "May 3, 2024", " 03-may-2024 "])(
  "the day %j",
  (cell) => {
    expect(read("date", cell)).toEqual(new Date("2024-05-03"));
    expect(read("date.iso", cell)).toBe("2024-05-03");
  },
);

test("a whole number with three zeros after a dot needs a locale", () => {
  expect([undefined, "en", "de"].map((locale) => read("int", "1.000", locale))).toEqual(["<ambiguous>", 1, 1000]);
});

test("dates and times", () => {
  expect(["2024-05-03 00:00:00", "2024-05-03 00:01"].map((cell) => read("date.iso", cell))).toEqual([
    "2024-05-03",
    "<invalid_date>",
  ]);
  expect(read("date", "2024-05-03 14:30:00 UTC")).toEqual(new Date("2024-05-03T14:30Z"));
  expect(["25/12/2024", "12/25/2024"].map((cell) => read("date.iso", cell))).toEqual(["2024-12-25", "2024-12-25"]);
  expect(read("datetime", "May 3, 2024 9:30 pm")).toEqual(new Date("2024-05-03T21:30Z"));
  expect(read("datetime", "2024-05-03 09:30+02:00")).toEqual(new Date("2024-05-03T07:30Z"));
  expect(["9:30", "12:05 AM", "13:00 pm"].map((cell) => read("time", cell))).toEqual([
    "09:30",
    "00:05",
    "<invalid_time>",
  ]);
  for (const cell of ["31.2.2024", "3/5/24", "3 Foo 2024", "soon"]) expect(read("date", cell)).toBe("<invalid_date>");
});

test("blanks are missing: never 0, NaN or text", () => {
  for (const blank of ["", "  ", null]) {
    expect(
      ["int?", "int|null", "string", "int", "email", "string!", "boolean", "any"].map((type) => read(type, blank)),
    ).toEqual([undefined, null, "", "<required>", "<required>", "<required>", "<required>", blank]);
    expect(read(Make.field("int").default(5), blank)).toBe(5);
  }
  expect(read("string", undefined)).toBe("<required>");
});

test("booleans, choices, formats and lists", () => {
  expect(["TRUE", "yes", "On", "1", "false", "NO", "off", "0", "y"].map((cell) => read("boolean", cell))).toEqual([
    true,
    true,
    true,
    true,
    false,
    false,
    false,
    false,
    "<invalid_type>",
  ]);
  expect([
    read("Red|Green", " red "),
    read("a|A|bb|BB", "Bb"),
    read("1|2", "2"),
    read("1|2", "2.0"),
    read("true|false", "yes"),
  ]).toEqual(["Red", "<invalid_choice>", 2, 2, true]);
  expect([read("email", " a@b.de "), read("string", " a "), read("password", " Passw0rd")]).toEqual([
    "a@b.de",
    " a ",
    " Passw0rd",
  ]);
  expect([read("int[]", "1"), read("int[]", ["1", "2"]), read("(int)|(email)", "7")]).toEqual([[1], [1, 2], 7]);
});
