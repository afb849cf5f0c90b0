import { refuseOtherFormat } from "./decode";
import type { Field } from "./fields";
import type { Names } from "./names";
import { isRejectsHeader, REJECTS_COLUMNS, unguardFormulas } from "./rejectsFormat";
import { RowSplitter, type Cells } from "./rowSplitter";

const DELIMITERS = [",", ";", "\t", "|"];
/** The header is looked for in this many rows. */
export const HEADER_ROWS = 100;
const MAX_SEP_LINE_LENGTH = 1000;

/** A row, read as the header of a table. */
export interface Header {
  readonly line: number;
  readonly names: readonly string[];
  /** The field of each column that has one. */
  readonly fields: readonly (Field | undefined)[];
  /** Whether the file is one that `csvRejects` wrote. */
  readonly isRejects: boolean;
  /** How many cells the row has, with any padding that is not in `names`. */
  readonly width: number;
}

/** The start of a file, as one delimiter splits it. */
interface Attempt {
  readonly splitter: RowSplitter;
  readonly rows: Cells[];
}

interface Candidate {
  readonly attempt: Attempt;
  readonly header: Header;
  readonly matches: number;
}

function headerOf(cells: Cells, line: number, schemaNames: Names): Header {
  const isRejects = isRejectsHeader(cells);
  const names = cells.map((cell) => (isRejects ? unguardFormulas(cell) : cell).trim());
  // A spreadsheet pads the header to the longest row, which would let a row with too many cells pass unmended.
  while (isRejects && !names[names.length - 1]) names.pop();
  const fields = schemaNames.match(names);
  if (isRejects) fields.fill(undefined, 0, REJECTS_COLUMNS.length);
  return { line, names, fields, isRejects, width: cells.length };
}

const filledIn = ({ header }: Candidate): number => header.names.filter(Boolean).length;

/** The row that names most fields wins. Where none names any, the fullest shows best what the file has instead. */
function beats(next: Candidate, best: Candidate | undefined): boolean {
  if (!best || next.matches !== best.matches) return !best || next.matches > best.matches;
  const lead = best.matches ? 0 : filledIn(next) - filledIn(best);
  return lead > 0 || (lead === 0 && next.header.line === best.header.line && next.header.width > best.header.width);
}

/** Whether no later row can be a better header. Without names to go by, only its padding gives a title away. */
function isFinal(best: Candidate, { count }: Names): boolean {
  if (count) return best.matches >= count;
  return !(best.header.names[0] && filledIn(best) === 1 && best.header.width > 1);
}

/** Reads the first line, and takes off Excel's `sep=;`, which a spreadsheet neither shows nor counts. */
async function readOpening(texts: AsyncIterator<string, void>): Promise<{ text: string; declared?: string }> {
  let text = "";
  while (text.length < MAX_SEP_LINE_LENGTH && !/\n|\r[^]/.test(text)) {
    const piece = await texts.next();
    if (piece.done) break;
    text += piece.value;
  }
  text = text.replace(/^\ufeff/, "");
  refuseOtherFormat(text);
  const [line = "", declared] = /^"?sep=([^"\r\n])"?[,;|\t ]{0,900}(?:\r\n?|\n|$)/i.exec(text) ?? [];
  return { text: text.slice(line.length), declared };
}

/** Finds the delimiter and the header together, as each shows the other. Gives the rows that it read past the header. */
export async function findHeader(
  texts: AsyncIterator<string, void>,
  names: Names,
  delimiter: string | undefined,
): Promise<Attempt & { header: Header }> {
  const { text, declared } = await readOpening(texts);
  const known = delimiter ?? declared;
  const attempts = (known ? [known] : DELIMITERS).map((sign): Attempt => {
    const splitter = new RowSplitter(sign);
    return { splitter, rows: splitter.push(text) };
  });

  let hasEnded = false;
  async function readTo(line: number): Promise<void> {
    while (!hasEnded && attempts.some(({ rows }) => rows.length < line)) {
      const piece = await texts.next();
      hasEnded = !!piece.done;
      for (const { splitter, rows } of attempts)
        for (const cells of piece.done ? splitter.flush(true) : splitter.push(piece.value)) rows.push(cells);
    }
  }

  let best: Candidate | undefined;
  for (let line = 1; line <= HEADER_ROWS && !(best && isFinal(best, names)); line++) {
    await readTo(line);
    for (const attempt of attempts) {
      const cells = attempt.rows[line - 1];
      if (!cells || cells.fault || !/[^\s,;|]/.test(cells.join(""))) continue;
      const header = headerOf(cells, line, names);
      const candidate = { attempt, header, matches: new Set(header.fields.filter(Boolean)).size };
      if (beats(candidate, best)) best = candidate;
    }
  }
  if (best)
    return { header: best.header, splitter: best.attempt.splitter, rows: best.attempt.rows.slice(best.header.line) };
  if (!attempts[0]!.rows.some(({ fault }) => fault)) throw new Error("The file is empty: it has no header and no rows");
  throw new Error("The file has no header: its first rows have an unclosed quote, or no line end");
}
