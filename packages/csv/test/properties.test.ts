import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import fc from "fast-check";
import { Interface } from "reliant-type";
import { csvRows } from "reliant-type/csv";
import { expect, test } from "vitest";
import { inChunks, read, readColumn } from "./helpers";

const delimiters = fc.constantFrom(",", ";", "\t", "|");
const lineEnds = fc.constantFrom("\n", "\r\n", "\r");
const sizes = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1, maxLength: 6 });
const textOf = (pieces, maxLength) => fc.array(fc.constantFrom(...pieces), { maxLength }).map((all) => all.join(""));
const cells = textOf([...`aé😀 ,;\t|"'\n\r=+-@1`, "\r\n"], 6);

const encoders = {
  text: (text) => text,
  utf8: (text) => Buffer.from(text),
  utf16le: (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  utf16be: (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  latin1: (text) => Buffer.from(text, "latin1"),
};

async function everythingFrom(input, schema) {
  const seen = [];
  try {
    for await (const { line, value, issue } of csvRows(input, schema)) seen.push([line, value, issue?.message]);
  } catch (error) {
    seen.push(error.message);
  }
  return seen;
}

test("chunk boundaries change nothing, however broken the file", async () => {
  const schema = Interface({ password: "string", n: "number?", day: "date.iso?" });
  const pieces = [
    "aé😀",
    " ",
    "\u00a0",
    '"',
    '""',
    "\n",
    "\r",
    "\r\n",
    "1.234",
    "1,5",
    "2.5",
    "03/05/2024",
    "25/12/2024",
  ];
  const openings = fc.constantFrom("", "sep=#\r\n", 'A "title\n', "\r\n\r\n");
  const headers = fc.constantFrom("password#n#day", "n#password", "password");
  const row = fc.array(
    fc.oneof(
      textOf(pieces, 2),
      textOf(pieces, 3).map((text) => `"${text}"`),
    ),
    { maxLength: 3 },
  );
  const body = fc.array(
    fc.tuple(row, lineEnds).map(([all, end]) => end + all.join("#")),
    { maxLength: 12 },
  );
  const encoder = fc.constantFrom(...Object.values(encoders));
  await fc.assert(
    fc.asyncProperty(
      openings,
      headers,
      body,
      delimiters,
      encoder,
      sizes,
      async (opening, header, rows, sign, encode, cuts) => {
        const file = encode((opening + header + rows.join("")).replaceAll("#", sign));
        expect(await everythingFrom(inChunks(file, cuts), schema)).toEqual(await everythingFrom(file, schema));
      },
    ),
  );
});

test("what another library writes is read back", async () => {
  const schema = Interface({ id: "int", note: "string", password: "string" });
  const records = fc.array(fc.record({ id: fc.integer(), note: cells, password: cells.map((text) => `${text}x`) }));
  await fc.assert(
    fc.asyncProperty(records, delimiters, lineEnds, fc.boolean(), sizes, async (rows, delimiter, end, quoted, cuts) => {
      const columns = ["id", "note", "password"];
      const text = stringify(rows, {
        header: true,
        columns,
        delimiter,
        record_delimiter: end,
        quoted,
        quoted_match: /[\r\n]/,
      });
      const { valid } = await read(inChunks(Buffer.from(text), cuts), schema);
      expect(valid).toEqual(rows.map((row) => ({ ...row, note: row.note.trim() })));
    }),
  );
});

test("no rejected cell runs as a formula under any delimiter, and each comes back as it was", async () => {
  const schema = Interface({ id: "int", note: "string" }).allowUnknown();
  await fc.assert(
    fc.asyncProperty(fc.array(cells, { minLength: 1 }), delimiters, async (notes, delimiter) => {
      const rows = [["id", "note", "=other"], ...notes.map((note) => ["oops", note, ""])];
      const { rejects } = await read(stringify(rows, { delimiter, quoted: true }), schema);
      const written = parse(rejects, { bom: true, delimiter, record_delimiter: "\r\n" }).flat();
      expect(written.filter((cell) => /^(\s*[=+\-@]|[\t\r])/.test(cell))).toEqual([]);
      expect(rejects).not.toMatch(/[,;|\t\r\n]"*[=+\-@]/);
      const { valid } = await read(rejects.replaceAll("oops", "1"), schema);
      expect(valid).toEqual(notes.map((note) => ({ id: 1, note: note.trim(), "=other": "" })));
    }),
  );
});

test("a column that Intl wrote is read rightly or refused, and with its locale it is read", async () => {
  const locales = fc.constantFrom(
    "en-US",
    "en-GB",
    "en-IN",
    "de-DE",
    "de-CH",
    "fr-FR",
    "pt-BR",
    "nl-NL",
    "sv-SE",
    "pl-PL",
  );
  const numbers = fc.array(fc.tuple(fc.integer({ min: -2e6, max: 2e6 }), fc.constantFrom(1, 10, 1000)), {
    maxLength: 4,
  });
  const days = fc.array(fc.date({ min: new Date("1950-01-01"), max: new Date("2050-01-01"), noInvalidDate: true }), {
    maxLength: 4,
  });
  async function check(type, values, texts, locale) {
    expect(await readColumn(type, texts, { locale })).toEqual(values);
    const unaided = await readColumn(type, texts);
    expect(unaided.map((value, index) => (value.message?.includes('"locale"') ? values[index] : value))).toEqual(
      values,
    );
  }
  await fc.assert(
    fc.asyncProperty(locales, numbers, days, async (locale, fractions, dates) => {
      const values = fractions.map(([whole, divisor]) => whole / divisor);
      await check(
        "number",
        values,
        values.map((value) => value.toLocaleString(locale)),
        locale,
      );
      const texts = dates.map((date) => date.toLocaleDateString(locale, { timeZone: "UTC" }));
      await check(
        "date.iso",
        dates.map((date) => date.toISOString().slice(0, 10)),
        texts,
        locale,
      );
    }),
  );
});
