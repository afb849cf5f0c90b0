import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import { Interface, Live, Make, SchemaError } from "reliant-type";
import { csvRows } from "reliant-type/csv";
import { toNodeStream } from "reliant-type/node";
import { describe, expect, test } from "vitest";
import { inChunks, Payment, read } from "./helpers";

const header = "payer,paid_on,amount,settled";
const rows = ["Renée €,2023-02-07,2500.75,true", '"Okafor, Bo",2023-11-30,-8,false'];
const clean = `${header}\n${rows.join("\n")}\n`;
const payments = [
  { payer: "Renée €", paid_on: "2023-02-07", amount: 2500.75, settled: true },
  { payer: "Okafor, Bo", paid_on: "2023-11-30", amount: -8, settled: false },
];
const partedBy = (sign) => clean.replace(/,(?! )/g, sign);
const codePage = Buffer.from(clean.replace("€", "\x80"), "latin1");
const utf16 = (text) => Buffer.from(text, "utf16le");

describe("gives the rows of the clean file", () => {
  test.each([
    ["text", clean],
    ["text with a byte-order mark", `\ufeff"payer"${clean.slice(5)}`],
    ["semicolons", partedBy(";")],
    ["tabs", partedBy("\t")],
    ["bars", partedBy("|")],
    ["a sep line", `sep=^\r\n${partedBy("^")}`],
    ["a quoted sep line", `"sep=;"\n${partedBy(";")}`],
    ["a delimiter of its own", partedBy("]"), { delimiter: "]" }],
    ["spaces around the cells", ` ${partedBy(" , ").replaceAll("\n", " \n ")}`],
    ["CRLF", clean.replaceAll("\n", "\r\n")],
    ["CR", clean.replaceAll("\n", "\r")],
    ["mixed line ends, and none at the end", `${header}\r\n${rows[0]}\r${rows[1]}`],
    ["UTF-8 with a mark, whatever the option", Buffer.from(`\ufeff${clean}`), { encoding: "windows-1252" }],
    ["UTF-16LE", utf16(`\ufeff${clean}`)],
    ["UTF-16BE", utf16(`\ufeff${clean}`).swap16()],
    ["UTF-16 without a mark", utf16(clean)],
    ["a code page", codePage, { encoding: "windows-1252" }],
    ["text, whatever the encoding", clean, { encoding: "windows-1252" }],
    ["titles", `"Q1" payments; all, so far\n\namount,2492.75\n${partedBy(";")}`],
    ["blank rows", `\n,,,\n${header}\n  \n${rows.join("\n,,,\n")}\n\n`],
    ["other columns, named or not", `,${header},note,note,\n0,${rows[0]},a,b,\n1,${rows[1]},,,`],
    ["names as words", clean.replace(header, ' PAYER ,"Paid\nOn",Amount,settled')],
    ["names in columns", clean.replace("payer", "Paid by"), { columns: { "paid by": "payer" } }],
    ["columns the other way round", clean.replace("payer", "Who"), { columns: { payer: "Who" } }],
    [
      "columns before a field's own name",
      `Who${clean.slice(5).replace("\n", ",payer\n").replace(/e\n/g, "e,x\n")}`,
      { columns: { Who: "payer" } },
    ],
    ["other spellings", `${header}\nRenée €,07/02/2023,"2,500.75",Y\n"Okafor, Bo",30/11/2023,-8,no`],
    ["decimal commas", "payer;paid_on;amount;settled\nRenée €;07.02.2023;2.500,75;1\nOkafor, Bo;30.11.2023;-8,00;N"],
  ])("%s", async (_, content, options) => {
    for (const input of [content, inChunks(content, [1])])
      expect(await read(input, Payment, options)).toEqual({ valid: payments, invalid: [], rejects: "" });
  });

  test.each([
    ["a Blob", () => new Blob([clean])],
    ["a fetch body", () => new Response(clean).body],
    ["an ArrayBuffer", () => new TextEncoder().encode(clean).buffer],
    ["a Node stream", () => Readable.from([Buffer.from(clean)])],
  ])("%s", async (_, input) => expect((await read(input())).valid).toEqual(payments));

  test("in a Node pipeline", async () => {
    const valid = Readable.from(csvRows(clean, Payment)).pipe(toNodeStream(Live.stream(Payment)));
    expect(await valid.toArray()).toEqual(payments);
  });
});

test.each([
  ["a code page", codePage, /not UTF-8 text in row 2.*"encoding"/],
  ["a cut character", Buffer.from(`${clean}é`).subarray(0, -1), /not UTF-8 text in row 4/],
  ["an .xlsx file", Buffer.from("PK\x03\x04\x14\0\0\0"), /workbook/],
  ["an .xlsx file read as text", "PK\x03\x04\x14\0\0\0", /workbook/],
  ["an .xls file", Buffer.from("d0cf11e0a1b11ae1", "hex"), /workbook/],
  ["gzip", gzipSync(clean), /gzip/],
  ["nothing", "", /empty/],
  ["no body", null, /empty/],
  ["blank rows alone", "\n,,\n \n", /empty/],
  [
    "a missing column",
    "Title\npayer,day,amount,settled\n",
    /"paid_on" is missing.*row 2, is "payer", "day", "amount".*"columns"/,
  ],
  ["a doubled column", `${header},Amount\n`, /"amount" is there twice.*"settled", "Amount"/],
  ["no header", rows.join("\n"), /names any of the columns "payer".*Row 1 is "Renée €"/],
  ["an unknown delimiter", partedBy("^").replace(", ", ""), /"delimiter"/],
])("stops at %s, and says so", async (_, content, message) => {
  await expect(read(content)).rejects.toThrow(message);
  if (content) await expect(read(inChunks(content, [1]))).rejects.toThrow(message);
});

test.each([
  [{ delimeter: ";" }, "not an option"],
  [{ delimiter: '"' }, "one character"],
  [{ encoding: "ansi" }, "not an encoding"],
  [{ locale: "de_DE" }, "not a language tag"],
  [{ locale: "xx" }, "no data on the locale"],
  [{ timeZone: "Mars/Olympus" }, "not a time zone"],
  [{ columns: { Who: "payee" } }, '"payee", which is no field'],
  [{ percent: true }, '"fraction" or "number"'],
])("refuses the options %j at the call", (options, message) => {
  expect(() => csvRows(clean, Payment, options)).toThrow(message);
});

test("refuses what is no schema of a row, and no file", async () => {
  for (const schema of [undefined, { a: "int" }, Make.field("int"), Payment.array()])
    expect(() => csvRows(clean, schema)).toThrow(SchemaError);
  await expect(read(42)).rejects.toThrow("csvRows takes text");
});

describe("rows", () => {
  const Note = Interface({ id: "int", note: "string" });
  const notes = async (text) => {
    const { valid, invalid } = await read(text, Note);
    return [valid.map(({ note }) => note), invalid.map(([line, errors]) => `${line} ${Object.values(errors)}`)];
  };

  test("are numbered as in a spreadsheet", async () => {
    const text = 'sep=,\nTitle\n\nid,note\n1,"two\r\nlines"\n\nx,y\n';
    expect(await notes(text)).toEqual([["two\r\nlines"], ["6 Enter a whole number"]]);
  });

  test("with too many or too few cells are invalid, and the rest go on", async () => {
    expect(await notes("id,note\n1,a,\n2\n3,c")).toEqual([
      ["c"],
      ["2 This row has 3 cells, but the header has 2", "3 This row has 1 cell, but the header has 2"],
    ]);
  });

  test("that repeat the header are invalid, even where its names would pass", async () => {
    const { valid, invalid } = await read("a,b\n1,b\n\ufeffa,b\n", Interface({ a: "string", b: "string" }));
    expect([valid, invalid]).toEqual([[{ a: "1", b: "b" }], [[3, { "": ["This row repeats the header"] }]]]);
  });

  test("with a stray quote take no other row along", async () => {
    const [valid, invalid] = await notes('id,note\n1,"a\n2,3" nail\n3,"c"\n4,"d" e\n5,"f\n6,g');
    expect(valid).toEqual(['3" nail', "c", "g"]);
    expect(invalid).toEqual([2, 5, 6].map((line) => expect.stringMatching(`^${line} A quote in this row`)));
  });

  test("an unclosed quote holds back a bounded part of an endless file, which is closed when the loop is left", async () => {
    let given = 0;
    let isClosed = false;
    function* endless() {
      try {
        yield 'id,note\n1,"open\n';
        for (const chunk = "2,plain\n".repeat(1000); ; given += chunk.length) yield chunk;
      } finally {
        isClosed = true;
      }
    }
    const stream = Live.stream(Note);
    for await (const note of stream.through(csvRows(endless(), Note))) {
      expect(note).toEqual({ id: 2, note: "plain" });
      break;
    }
    expect(given).toBeLessThan(1_500_000);
    expect([stream.getStats().invalidCount, isClosed]).toEqual([1, true]);
  });

  test.each([[[70_000]], [[999_983]], [[1e9]]])(
    "of over a million characters are invalid, in chunks of %j",
    async (sizes) => {
      const fits = "x".repeat(999_998);
      const text = `id,note\r\n1,${fits}\r\n2,${fits}x\r\n3,"${fits.repeat(3)}\r\n4,d`;
      const [valid, invalid] = await notes(inChunks(text, sizes));
      expect(valid.map(({ length }) => length)).toEqual([fits.length, 1]);
      expect(invalid).toEqual([3, 4].map((line) => `${line} This row is longer than 1,000,000 characters`));
    },
  );

  test("that each open a far-reaching quote stop the file", async () => {
    await expect(notes(`id,note\n${'x","y\n'.repeat(100_000)}`)).rejects.toThrow("quotes are never closed");
  });

  test("come as soon as they are complete", async () => {
    async function* stalled() {
      yield `${header}\n${rows[0]}\n`;
      await new Promise(() => {});
    }
    expect((await csvRows(stalled(), Payment).next()).value).toMatchObject({ line: 2, value: payments[0] });
  });

  test("keep their order when several are asked for at once", async () => {
    const iterator = csvRows(["id,note\n1,\n2,\n3,\n4,\n", "5,\n"], Note);
    const [first, ...next] = [iterator.next(), iterator.next(), iterator.next()];
    await first;
    const steps = await Promise.all([first, ...next, iterator.next(), iterator.next(), iterator.next()]);
    expect(steps.map(({ value }) => value?.line)).toEqual([2, 3, 4, 5, 6, undefined]);
  });

  test("before a failing source come out first", async () => {
    function* failing() {
      yield `${header}\nAda,01/02/2023,1,true\nBo,13/02/2023,1,true\nCy,`;
      throw new Error("Connection lost");
    }
    const days = [];
    const loop = async () => {
      for await (const { value } of csvRows(failing(), Payment)) days.push(value.paid_on);
    };
    await expect(loop()).rejects.toThrow("Connection lost");
    expect(days).toEqual(["2023-02-01", "2023-02-13"]);
  });
});
