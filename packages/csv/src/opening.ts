import { refuseOtherFormat } from "./decode";
import { RowSplitter, type Cells } from "./rowSplitter";

const DELIMITERS = [",", ";", "\t", "|"];
const MAX_SEP_LINE_LENGTH = 1000;

/** The start of a file, as one delimiter splits it. */
export interface Attempt {
  readonly splitter: RowSplitter;
  readonly rows: Cells[];
}

/** The start of a file, split by each delimiter that it may have. */
export interface Opening {
  readonly attempts: readonly Attempt[];
  /** Reads on until each attempt has this many rows, or the file ends. */
  readTo(line: number): Promise<void>;
}

/** Reads the first line, and takes off Excel's `sep=;`, which a spreadsheet neither shows nor counts. */
async function readFirstLine(texts: AsyncIterator<string, void>): Promise<{ text: string; declared?: string }> {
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

export async function openingOf(texts: AsyncIterator<string, void>, delimiter: string | undefined): Promise<Opening> {
  const { text, declared } = await readFirstLine(texts);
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
  return { attempts, readTo };
}

/** Whether a row has anything in it, whichever the delimiter is. */
export const hasContent = (cells: Cells): boolean => /[^\s,;|]/.test(cells.join(""));
