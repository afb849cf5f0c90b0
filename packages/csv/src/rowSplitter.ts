import Papa from "papaparse";

/** The most characters in a row, and so the furthest that an unclosed quote can reach. */
export const MAX_ROW_LENGTH = 1_000_000;
/** How much of a row that is too long is kept, for a person to know it by. */
const EXCERPT_LENGTH = 1000;
/** Unfinished text up to this length is tried again with each piece; more, only when it has grown by a quarter. */
const SHORT_REST = 4096;
/** How many times over a file may be searched for the ends of faulty quotes. */
const MAX_REREADS = 20;

/** The cells of a row, untrimmed. With a `fault`, they are the best that can be made of one line. */
export type Cells = string[] & { fault?: "quote" | "length" };

const faulty = (cells: string[], fault: Cells["fault"]): Cells => Object.assign(cells, { fault });

/** Where the last whole line of `text` ends. A last CR may yet be followed by LF. */
function endOfLines(text: string): number {
  const afterFeed = text.lastIndexOf("\n") + 1;
  return afterFeed + text.slice(afterFeed, -1).lastIndexOf("\r") + 1;
}

function endOfLine(text: string, from: number): number {
  const lineEnd = /[\r\n]|$/g;
  lineEnd.lastIndex = from;
  return lineEnd.exec(text)!.index;
}

const afterLineEnd = (text: string, at: number): number => at + (text.startsWith("\r\n", at) ? 2 : 1);

/**
 * Turns pieces of text into rows of cells. Papa Parse does the splitting, for many rows at a time where it can. It knows
 * one line end at a time and no space before a quote, and runs on past a stray quote: such text goes to it row by row.
 */
export class RowSplitter {
  private readonly parser: Papa.Parser;
  /** Matches as far as a row can go: to a line end, to text after a closing quote, or to the end in an open one. */
  private readonly row: RegExp;
  private readonly paddedCell: RegExp;
  private readonly paddedQuote: RegExp;
  private rest = "";
  private retryAt = 0;
  private isInLongLine = false;
  private charactersRead = 0;
  private charactersReread = 0;

  constructor(readonly delimiter: string) {
    this.parser = new Papa.Parser({ delimiter, newline: "\n" });
    const sign = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, "0")}`;
    const space = `[^\\S\\r\\n${sign}]`;
    const quoted = '"[^"]*(?:""[^"]*)*"?';
    const cell = `(?:${space}*${quoted}${space}*|[^${sign}\\r\\n]*)`;
    this.row = new RegExp(`${cell}(?:${sign}${cell})*`, "y");
    this.paddedCell = new RegExp(`(^|${sign})${space}*(${quoted})${space}*`, "g");
    this.paddedQuote = new RegExp(`"(?<=(?:^|[${sign}\\n])${space}+")`);
  }

  /** The rows that `piece` completes. Some may come only with a later call. */
  push(piece: string): Cells[] {
    this.rest += piece;
    return this.rest.length < this.retryAt ? [] : this.flush();
  }

  /** All the rows that are complete. With `isLast` no text follows, so that is all of them. */
  flush(isLast = false): Cells[] {
    if (isLast && this.rest && !this.rest.endsWith("\n")) this.rest += "\n";
    if (this.isInLongLine) this.skipLongLine();
    const lines = this.rest.slice(0, endOfLines(this.rest));
    const [rows, length] = (!isLast && this.splitAtOnce(lines)) || this.splitRowByRow(lines, isLast);
    this.charactersRead += length;
    this.rest = this.rest.slice(length);
    if (length === lines.length && this.rest.length > MAX_ROW_LENGTH + 1) {
      rows.push(faulty([this.rest.slice(0, EXCERPT_LENGTH)], "length"));
      this.isInLongLine = true;
      this.skipLongLine();
    }
    this.retryAt = this.rest.length > SHORT_REST ? this.rest.length * 1.25 : 0;
    return rows;
  }

  private skipLongLine(): void {
    const rest = this.rest.slice(endOfLine(this.rest, 0));
    this.isInLongLine = rest === "" || rest === "\r";
    this.rest = this.isInLongLine ? rest : rest.slice(afterLineEnd(rest, 0));
  }

  /** The complete rows of `lines` and their length, unless the parser would get any wrong. */
  private splitAtOnce(lines: string): [Cells[], number] | undefined {
    if (this.rest.length > MAX_ROW_LENGTH) return undefined;
    const hasReturns = lines.includes("\r");
    if ((hasReturns && /\r(?!\n)/.test(lines)) || (lines.includes('"') && this.paddedQuote.test(lines)))
      return undefined;
    const { data, errors, meta }: Papa.ParseResult<string[]> = this.parser.parse(lines, 0, true);
    if (errors.length) return undefined;
    if (hasReturns) {
      for (const cells of data) {
        const last = cells[cells.length - 1]!;
        if (last && last[last.length - 1] === "\r") cells[cells.length - 1] = last.slice(0, -1);
      }
    }
    return [data, meta.cursor];
  }

  private splitRowByRow(lines: string, isLast: boolean): [Cells[], number] {
    const rows: Cells[] = [];
    let start = 0;
    while (start < lines.length) {
      this.row.lastIndex = start;
      const [text] = this.row.exec(lines)!;
      let end = start + text.length;
      if (end === lines.length && !isLast && this.rest.length - start <= MAX_ROW_LENGTH + 1) break;
      if (text.length <= MAX_ROW_LENGTH && (lines[end] === "\n" || lines[end] === "\r")) {
        rows.push(this.parser.parse(`${text.replace(this.paddedCell, "$1$2")}\n`, 0, true).data[0]);
      } else {
        // Only the first line is given up, so that one quote does not take the rows after it.
        end = endOfLine(lines, start);
        const line = lines.slice(start, end);
        const isLong = line.length > MAX_ROW_LENGTH;
        rows.push(
          isLong ? faulty([line.slice(0, EXCERPT_LENGTH)], "length") : faulty(line.split(this.delimiter), "quote"),
        );
        this.countRereading(text.length - line.length, start);
      }
      start = afterLineEnd(lines, end);
    }
    return [rows, start];
  }

  /** A file can be made so that each line opens a quote that reaches far, which would take quadratic time. */
  private countRereading(length: number, position: number): void {
    this.charactersReread += Math.max(0, length);
    if (this.charactersReread > MAX_REREADS * (this.charactersRead + position + MAX_ROW_LENGTH))
      throw new Error("So many quotes are never closed that the file's rows cannot be told apart");
  }
}
