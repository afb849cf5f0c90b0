// Files as banks and databases write them.
import { Interface, Make, SchemaError } from "reliant-type";
import { csvRows } from "reliant-type/csv";
import { describe, expect, test } from "vitest";
import { inChunks, read, readColumn } from "./helpers";

const says = (text) => ({ message: expect.stringContaining(text) });
const rowSays = (line, text) => [line, { "": [expect.stringContaining(text)] }];

describe("a file without a header", () => {
  const Entry = Interface({ day: "date.iso", sum: "number", note: "string?" });
  const options = { columns: ["day", null, "sum"] };
  const entries = [
    { day: "2024-05-03", sum: 2.5 },
    { day: "2024-12-25", sum: -3 },
  ];

  test.each([
    ["commas", '"03/05/2024","*","2.50"\n"25/12/2024","*","-3"\n'],
    ["semicolons, and as many commas", "03.05.2024;Müller, A.;2,50\n25.12.2024;Roth, B.;-3,00"],
    ["tabs, and blank rows", "\n2024-05-03\t\t2.5\r\n\t\t\r\n2024-12-25\tx\t-3\r\n"],
    ["a delimiter at the end of each row", "2024-05-03;x;2,5;\n2024-12-25;y;-3;\n"],
    ["a sep line", "sep=:\n2024-05-03:x:2.5\n2024-12-25:y:-3"],
    ["a header after all", "Day,Type,Sum\n2024-05-03,x,2.5\n2024-12-25,y,-3"],
  ])("is read by position, with %s", async (_, text) => {
    for (const input of [text, inChunks(text, [3])])
      expect(await read(input, Entry, options)).toMatchObject({ valid: entries, invalid: [] });
  });

  test("may have one column, or nested fields", async () => {
    expect((await read("2,50\n3", Interface({ sum: "number" }), { columns: ["sum"] })).valid).toEqual([
      { sum: 2.5 },
      { sum: 3 },
    ]);
    const Nested = Interface({ to: { city: "string" }, tags: "string[]" });
    expect((await read("Bonn,a,b", Nested, { columns: ["to.city", "tags.0", "tags.1"] })).valid).toEqual([
      { to: { city: "Bonn" }, tags: ["a", "b"] },
    ]);
  });

  test("numbers its rows from 1, and refuses those of another width", async () => {
    const { invalid } = await read("Account 7\n2024-05-03,x,2\n2024-05-03,Roth,1,\n2024-05-04,x,2", Entry, options);
    expect(invalid).toEqual([rowSays(1, '1 cell, but the option "columns" has 3'), rowSays(3, "has 4 cells")]);
    expect((await read("a;b;c;d;e", Entry, options)).invalid).toEqual([rowSays(1, "has 5 cells")]);
  });

  test("has rejected rows that are read again with the same options", async () => {
    const { rejects } = await read("03/05/2024;x;two\n25/12/2024;y;-3", Entry, options);
    expect(await read(rejects.replace("two", "2,5"), Entry, options)).toMatchObject({ valid: [entries[0]] });
  });

  test("is told of the option, and an empty one is refused", async () => {
    await expect(read("2024-05-03,x,2", Entry)).rejects.toThrow('For a file without a header, "columns" lists');
    await expect(read("\n,,\n", Entry, options)).rejects.toThrow("The file is empty");
  });

  test.each([
    [{ columns: ["day", "summ"] }, 'has "summ", which is no field: there are day, sum, note'],
    [{ columns: ["day", null] }, 'lacks "sum"'],
    [{ columns: ["day", "sum", "day"] }, 'has "day" twice'],
    [{ columns: ["day", undefined, "sum"] }, "lists the field of each cell"],
    [{ columns: [] }, "lists the field of each cell"],
    [{ blanks: "NULL" }, "a list of texts"],
    [{ shortRows: "yes" }, "true or false"],
  ])("%j is refused at the call", (wrong, message) => {
    expect(() => csvRows("", Entry, wrong)).toThrow(SchemaError);
    expect(() => csvRows("", Entry, wrong)).toThrow(message);
  });
});

describe('a cell such as ="00420"', () => {
  const Item = Interface({ code: "string", n: "int?" }, { allowUnknown: true });

  test("is its text, in any column and in the header, and no other formula is", async () => {
    const text = '="code",n,other\n="00420",="7",="01"\n"=""a """"b""""""",="",x\n=A1&"x",,"=""a""&""b"""';
    expect((await read(text, Item)).valid).toEqual([
      { code: "00420", n: 7, other: "01" },
      { code: 'a "b"', other: "x" },
      { code: '=A1&"x"', other: '="a"&"b"' },
    ]);
  });

  test("comes back from the rejected rows, with what its column had settled", async () => {
    const Row = Interface({ code: "string", sum: "number", n: "int" });
    const { rejects } = await read('code;sum;n\n="007";="1.234";one\n="008";0,5;2', Row);
    expect((await read(rejects.replace(";one", ";1"), Row)).valid).toEqual([{ code: "007", sum: 1234, n: 1 }]);
  });
});

test("the option blanks makes words blank in every column, but for a field's own choices", async () => {
  const Row = Interface(
    { name: "string?", n: "int?", "to?": { city: "string" }, answer: "yes|no|N/A", id: "int" },
    { allowUnknown: true },
  );
  const text = "name,n,to.city,answer,id,other\nNULL, N/A ,NULL,N/A,1,NULL\nNull,,,no,2,x\n,,,no,NULL,";
  expect(await read(text, Row, { blanks: ["NULL", "N/A"] })).toMatchObject({
    valid: [{ answer: "N/A", id: 1, other: "" }, { name: "Null" }],
    invalid: [[4, { id: ["This field is required"] }]],
  });
  expect(Object.keys((await read(text, Row, { blanks: ["NULL", "N/A"] })).valid[0])).toEqual(["answer", "id", "other"]);
});

test.each([
  [[" $-   ", "$ -", "$1.50", "-$2"], "en-US", [0, 0, 1.5, -2]],
  [[" -   € ", "– €", "1,50 €"], "de-DE", [0, 0, 1.5]],
  [[" CHF -   "], "de-CH", [0]],
  [[" -   kr "], "sv-SE", [0]],
  [["$1", "€-"], "en-US", [1, says("another currency")]],
  [[" $-   "], undefined, [says('"locale"')]],
  [["-%", "kg-", "$--", "$-$", "($-)"], "en-US", Array(5).fill(says("Enter a number"))],
])("the Accounting format's zero: %j under %s", async (cells, locale, expected) => {
  expect(await readColumn("number", cells, { locale })).toEqual(expected);
});

test("a timestamp in a column of days is its day in the zone", async () => {
  const cells = ["2024-05-03T23:30:00Z", "2024-05-03 23:30", "2024-05-03T00:00:00+09:00", "25/12/2024 11:59 PM"];
  const rest = ["2024-05-03", "2024-05-03", "2024-12-25"];
  expect(await readColumn("date.iso", cells)).toEqual(["2024-05-03", ...rest]);
  for (const type of ["date.iso", "when id>=0 *? date.iso"])
    expect(await readColumn(type, cells, { timeZone: "Europe/Berlin" })).toEqual(["2024-05-04", ...rest]);
  expect(await readColumn("date.iso", ["2024-05-03 25:00"])).toEqual([says("valid date")]);
  expect(await readColumn("date.iso|string", ["2024-05-03T14:30"])).toEqual(["2024-05-03T14:30"]);
});

describe("rows that stop early", () => {
  const Row = Interface({ id: "int", name: "string", tags: "string[]", "to?": { city: "string" }, n: "int|null" });
  const text = "id,name,tags.0,tags.1,to.city,n,skipped\n1,Ada\n2,Bo,a\n3\n4,Cy,,,,,,";

  test("name the option where it would help", async () => {
    expect((await read(text, Row)).invalid).toEqual([
      rowSays(2, '"shortRows"'),
      rowSays(3, '"shortRows"'),
      [4, { "": ["This row has 1 cell, but the header has 7"] }],
      [5, { "": ["This row has 8 cells, but the header has 7"] }],
    ]);
  });

  test("are read with it, unless they lack a required column", async () => {
    const { valid, invalid } = await read(text, Row, { shortRows: true });
    expect(valid).toEqual([
      { id: 1, name: "Ada", tags: [], n: null },
      { id: 2, name: "Bo", tags: ["a"], n: null },
    ]);
    expect(invalid.map(([line]) => line)).toEqual([4, 5]);
  });

  test("settle their columns, also without a header", async () => {
    const Entry = Interface({ sum: "number", note: "string?" });
    const options = { columns: ["sum", "note"], shortRows: true };
    expect((await read("1.234;a\n0,5\n1,5\n2,5", Entry, options)).valid.map(({ sum }) => sum)).toEqual([
      1234, 0.5, 1.5, 2.5,
    ]);
  });
});

describe("short dates, under a locale that writes the year first", () => {
  const open = says("several orders");

  test.each([
    ["en-CA", ["05/03/24", "05-03-24", "25/03/24"], [open, open, open]],
    ["fr-CA", ["05/03/24"], [open]],
    ["en-ZA", ["05/03/24"], [open]],
    ["en-CA", ["05/05/05", "45/45/45"], ["2005-05-05", says("valid date")]],
    ["en-CA", ["05/03/24", "03/25/24"], ["2024-05-03", "2024-03-25"]],
    ["en-CA", ["05/03/24", "25/03/99"], ["2024-03-05", "1999-03-25"]],
    ["en-CA", ["25/12/2024", "05/03/24 14:30"], ["2024-12-25", "2024-03-05"]],
    ["en-CA", ["05/03/2024", "03/25/24"], ["2024-05-03", "2024-03-25"]],
    ["en-CA", ["05/03/24", "99/03/24"], ["2005-03-24", "1999-03-24"]],
    ["en-CA", ["05/03/24", "99/03/24", "03/25/24"], [open, "1999-03-24", "2024-03-25"]],
    ["sv-SE", ["24-03-05", "05/03/24"], ["2024-03-05", open]],
    ["zh-CN", ["24-03-05", "24/3/5"], ["2024-03-05", "2024-03-05"]],
  ])("%s: %j", async (locale, cells, expected) => {
    expect(await readColumn("date.iso", cells, { locale })).toEqual(expected);
  });

  test.each([
    ["05/03/24", ["2024-03-05", "2024-05-03", "2005-03-24"]],
    ["05/03/2024", ["2024-03-05", "2024-05-03"]],
  ])("the advice on %s works", async (cell, days) => {
    const [{ message }] = await readColumn("date.iso", [cell], { locale: "en-CA" });
    const advised = message.split("set the option")[1].match(/\w\w-\w\w/g);
    expect((await Promise.all(advised.map((locale) => readColumn("date.iso", [cell], { locale })))).flat()).toEqual(
      days,
    );
  });

  test("a rejected row keeps the order that the others had shown", async () => {
    const Row = Interface({ day: "date.iso", n: "int" });
    const { rejects } = await read("day,n\n05/03/24,one\n03/25/24,2", Row, { locale: "en-CA" });
    const { valid } = await read(rejects.replace(",one", ",1"), Row, { locale: "en-CA" });
    expect(valid).toEqual([{ day: "2024-05-03", n: 1 }]);
  });
});

test.each([
  ["Artikel;Preis, netto\nApfel;2,50", { Artikel: "Apfel", "Preis, netto": "2,50" }],
  ["Artikel;Preis, netto, EUR\nApfel;2,50", { Artikel: "Apfel", "Preis, netto, EUR": "2,50" }],
  ["Name, Vorname\tOrt, Land\nRoth, Ada\tBonn, DE", { "Name, Vorname": "Roth, Ada", "Ort, Land": "Bonn, DE" }],
  ["tags;labels,name\na;b,Ada", { "tags;labels": "a;b", name: "Ada" }],
  ["in;out,n\n1,2", { "in;out": "1", n: "2" }],
])("a schema that names no field splits %j as its rows show", async (text, row) => {
  expect((await read(text, Make.record("string", "string"))).valid).toEqual([row]);
});

test("a computed field needs no column, and its cells are ignored", async () => {
  const Row = Interface({ n: "int", twice: "number" }).compute("twice", ({ values }) => values.n * 2);
  for (const text of ["n\n2", "n;twice\n2;1.234"]) expect((await read(text, Row)).valid).toEqual([{ n: 2, twice: 4 }]);
});
