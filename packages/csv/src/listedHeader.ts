import { bestSplit, SAMPLE_ROWS } from "./chooseDelimiter";
import type { Field } from "./fields";
import { headerOf, type Header } from "./header";
import type { ListedColumns, Names } from "./names";
import { hasContent, type Attempt, type Opening } from "./opening";
import { isRejectsHeader, REJECTS_COLUMNS } from "./rejectsFormat";
import type { Cells } from "./rowSplitter";

/** The width that most rows have. */
function usualWidth(rows: readonly Cells[]): number {
  const countOf = (width: number): number => rows.filter(({ length }) => length === width).length;
  return rows.reduce((usual, { length }) => (countOf(length) > countOf(usual) ? length : usual), 0);
}

/** The width of the rows: that of the list, unless they are all padded with blank cells, as by a delimiter at the end. */
function paddedWidth(rows: readonly Cells[], listed: number): number {
  const usual = usualWidth(rows);
  const isPadded = (cells: Cells): boolean => cells.length !== usual || !cells.slice(listed).join("").trim();
  return usual > listed && rows.every(isPadded) ? usual : listed;
}

/** Whether a row names the listed fields in their places. In a single column, the word may well be a value. */
function spellsOut(cells: Cells, fields: readonly (Field | undefined)[], names: Names): boolean {
  const named = headerOf(cells, 0, names).fields;
  return fields.filter(Boolean).length > 1 && fields.every((field, index) => !field || named[index] === field);
}

/** Finds the delimiter of a file whose columns are listed. Gives the rows that it read to do so. */
export async function listedHeader(
  { attempts, readTo }: Opening,
  listed: ListedColumns,
  names: Names,
  takesShortRows: boolean,
): Promise<Attempt & { header: Header }> {
  await readTo(SAMPLE_ROWS);
  const rejects = attempts.find(({ rows: [first] }) => first && isRejectsHeader(first));
  if (rejects) {
    const header: Header = {
      line: 1,
      names: [...REJECTS_COLUMNS, ...listed.names],
      fields: [...REJECTS_COLUMNS.map(() => undefined), ...listed.fields],
      isRejects: true,
      width: rejects.rows[0]!.length,
      isListed: true,
    };
    return { header, splitter: rejects.splitter, rows: rejects.rows.slice(1) };
  }

  const count = listed.names.length;
  const samples = attempts.map((attempt) => {
    const rows = attempt.rows.slice(0, SAMPLE_ROWS).filter(hasContent);
    return { attempt, rows, delimiter: attempt.splitter.delimiter, width: paddedWidth(rows, count), takesShortRows };
  });
  // If no row fits, the delimiter that gives most cells makes the truest message.
  const { attempt, rows, width } = bestSplit(samples.sort((a, b) => usualWidth(b.rows) - usualWidth(a.rows)));
  if (!rows.length) throw new Error("The file is empty: it has no rows");
  const line = spellsOut(rows[0]!, listed.fields, names) ? attempt.rows.indexOf(rows[0]!) + 1 : 0;
  const header = { ...listed, line, isRejects: false, width, isListed: true };
  return { header, splitter: attempt.splitter, rows: attempt.rows.slice(line) };
}
