import { bestSplit, SAMPLE_ROWS } from "./chooseDelimiter";
import { headerOf, type Header } from "./header";
import type { Names } from "./names";
import { hasContent, type Attempt, type Opening } from "./opening";

/** The header is looked for in this many rows. */
export const HEADER_ROWS = 100;

interface Candidate {
  readonly attempt: Attempt;
  readonly header: Header;
  readonly matches: number;
}

function candidateAt(attempt: Attempt, line: number, names: Names): Candidate | undefined {
  const cells = attempt.rows[line - 1];
  if (!cells || cells.fault || !hasContent(cells)) return undefined;
  const header = headerOf(cells, line, names);
  return { attempt, header, matches: new Set(header.fields.filter(Boolean)).size };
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

/** Without names to go by, a header that several delimiters split is split as the rows below it are. */
async function confirmByRows(best: Candidate, { attempts, readTo }: Opening, names: Names): Promise<Candidate> {
  const { line } = best.header;
  const rivals = attempts
    .flatMap((attempt) => (attempt === best.attempt ? [] : (candidateAt(attempt, line, names) ?? [])))
    .filter((rival) => filledIn(rival) > 1);
  if (!rivals.length) return best;
  await readTo(line + SAMPLE_ROWS);
  const samples = [best, ...rivals].map((candidate) => ({
    candidate,
    delimiter: candidate.attempt.splitter.delimiter,
    rows: candidate.attempt.rows.slice(line, line + SAMPLE_ROWS),
    width: candidate.header.width,
  }));
  return bestSplit(samples).candidate;
}

/** Finds the delimiter and the header together, as each shows the other. Gives the rows that it read past the header. */
export async function findHeader(opening: Opening, names: Names): Promise<Attempt & { header: Header }> {
  const { attempts, readTo } = opening;
  let best: Candidate | undefined;
  for (let line = 1; line <= HEADER_ROWS && !(best && isFinal(best, names)); line++) {
    await readTo(line);
    for (const attempt of attempts) {
      const candidate = candidateAt(attempt, line, names);
      if (candidate && beats(candidate, best)) best = candidate;
    }
  }
  if (best) {
    const { header, attempt } = names.count ? best : await confirmByRows(best, opening, names);
    return { header, splitter: attempt.splitter, rows: attempt.rows.slice(header.line) };
  }
  if (!attempts[0]!.rows.some(({ fault }) => fault)) throw new Error("The file is empty: it has no header and no rows");
  throw new Error("The file has no header: its first rows have an unclosed quote, or no line end");
}
