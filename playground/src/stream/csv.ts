import { parse, type Parser } from "csv-parse/browser/esm";
import { decode } from "./decode";
import type { FileSource } from "./protocol";
import type { Columns } from "./records";

/** The row's number, as a spreadsheet shows it. A schema does not see symbols. */
export const ROW = Symbol("row");

/** A row by column name. One with too many or too few cells stays a list, which a definition refuses. */
export type CsvRow = (Record<string, string> | string[]) & { [ROW]: number };

const delimiterNames: Record<string, string> = { ",": "commas", ";": "semicolons", "\t": "tabs", "|": "bars" };

/** An unclosed quote must not draw the whole file into one cell. */
const MAX_ROW_BYTES = 1_000_000;

/** The sign that parts the header most often, outside quotes. */
function delimiterOf(start: string): string {
  const header = /\S.*/.exec(start.replace(/"[^"]*"/g, "x"))?.[0] ?? "";
  const count = (sign: string): number => header.split(sign).length;
  return Object.keys(delimiterNames).reduce((best, sign) => (count(sign) > count(best) ? sign : best));
}

/** Splits text into rows of cells, a batch for each chunk. */
async function* splitCells(texts: AsyncIterable<string>, locale: string): AsyncGenerator<string[][]> {
  const rows: string[][] = [];
  let parser: Parser | undefined;

  function start(delimiter: string): Parser {
    if (delimiter !== "," && !locale) {
      throw new Error(
        `The cells are parted by ${delimiterNames[delimiter]}, so 1.234 may be over a thousand. Choose the file's locale.`,
      );
    }
    return parse({
      delimiter,
      record_delimiter: ["\r\n", "\n", "\r"],
      trim: true,
      relax_column_count: true,
      max_record_size: MAX_ROW_BYTES,
      on_record: (cells: string[]) => void rows.push(cells),
    });
  }

  const settle = (step: (done: (error?: Error | null) => void) => void): Promise<void> =>
    new Promise((resolve, reject) => {
      parser!.removeAllListeners("error").on("error", reject);
      step((error) => (error ? reject(error) : resolve()));
    });

  for await (const text of texts) {
    parser ??= start(delimiterOf(text));
    await settle((done) => parser!.write(text, done));
    yield rows.splice(0);
  }
  await settle((done) => parser!.on("end", done).resume().end());
  yield rows;
}

/** The field that each column holds. A header may spell it in another case. */
function checkHeader(cells: string[], { all, required }: Columns): string[] {
  const names = cells.map((cell) =>
    all.includes(cell) ? cell : (all.find((field) => field.toLowerCase() === cell.toLowerCase()) ?? cell),
  );
  const doubled = names.find((name, index) => name && names.indexOf(name) !== index);
  if (doubled) throw new Error(`The first row names the column "${doubled}" twice.`);
  const missing = required.find((field) => !names.includes(field));
  if (missing) throw new Error(`The first row must name the column "${missing}", but it is: ${cells.join(", ")}`);
  return names;
}

/** The rows of a CSV file, in batches. Where the file has two readings, it throws and says what to choose. */
export async function* csvRows(
  chunks: AsyncIterable<Uint8Array>,
  { encoding, locale }: FileSource,
  columns: Columns,
): AsyncGenerator<CsvRow[]> {
  let names: string[] | undefined;
  let row = 0;
  for await (const batch of splitCells(decode(chunks, encoding), locale)) {
    const rows: CsvRow[] = [];
    for (const cells of batch) {
      row++;
      if (cells.every((cell) => !cell)) continue;
      if (!names) {
        names = checkHeader(cells, columns);
        continue;
      }
      const fits = cells.length === names.length;
      const record = fits ? Object.fromEntries(names.map((name, index) => [name, cells[index]!])) : cells;
      rows.push(Object.assign(record, { [ROW]: row }));
    }
    yield rows;
  }
}
