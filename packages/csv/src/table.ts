import { isKnown, tagOfLocale } from "@reliant/core/conversion";
import { hasOneType, readerFor } from "./cells/readerFor";
import type { FileContext } from "./cells/types";
import { shownText } from "./cellText";
import { otherColumns, unknownKeysOf } from "./checkHeader";
import { Column } from "./column";
import type { Field } from "./fields";
import type { Header } from "./header";
import { misfitOf } from "./misfits";
import type { CsvOptions } from "./options";
import { RecordReader } from "./recordReader";
import { REJECTS_COLUMNS, unguardFormulas } from "./rejectsFormat";
import { Row, type Sheet } from "./row";
import type { Cells } from "./rowSplitter";

/** A cell with two readings waits for this many rows, or characters, to show how its column is written. */
const LOOK_AHEAD_ROWS = 10_000;
const LOOK_AHEAD_LENGTH = 2_000_000;

const isBlankCell = (cell: string): boolean => !cell.trim();

/** Turns the rows below a header into records, and holds them back while a column's notation is open. */
export class Table {
  /** The number of the next row to be read. */
  line: number;
  private readonly width: number;
  private readonly sheet: Sheet;
  private readonly file: FileContext;
  private readonly columns: Column[];
  private readonly records: RecordReader;
  private waiting: Cells[] = [];
  /** How much of `waiting` a look ahead has seen, while one is under way. */
  private seen: { rows: number; length: number } | undefined = undefined;
  private lastLineSeen = 0;

  constructor(root: Field, header: Header, delimiter: string, options: CsvOptions) {
    const { locale, timeZone, percent, blanks = [], shortRows = false } = options;
    const blankWords = blanks.map((word) => word.trim());
    this.line = header.line + 1;
    this.width = header.width;
    // A file of rejected rows lacks the rows that spoke against a decimal point.
    const favoursDecimalPoint = delimiter === "," && !header.isRejects;
    this.file = { timeZone, percent, favoursDecimalPoint, hasLookedAhead: false };
    this.columns = header.fields.flatMap((field, index) => {
      if (!field) return [];
      const asked = tagOfLocale(locale || field.places[0]!.settings.locale);
      const tag = isKnown(asked) ? asked : undefined;
      // Another runtime may know the schema's locale, and read 1.234 by it.
      if (asked && !tag) this.file.favoursDecimalPoint = false;
      return new Column(index, field, readerFor(field, this.file, tag), blankWords);
    });
    const others = unknownKeysOf(root) === "keep" ? otherColumns(header) : [];
    this.records = new RecordReader(root, this.columns, others, blankWords);
    const required = this.columns.filter(({ field, blank }) => !field.mayBeLeftOut && blank !== null);
    this.sheet = {
      delimiter,
      spellOut: this.spellOut,
      isListed: header.isListed,
      leastWidth: (required[required.length - 1]?.index ?? -1) + 1,
      takesShortRows: shortRows,
      header: header.names,
      offset: header.isRejects ? REJECTS_COLUMNS.length : 0,
      options: { locale: locale || undefined, timeZone },
      isPartial: !this.columns.every(({ field }) => hasOneType(field)),
    };
  }

  /** Takes the next rows, and gives those that can be read by now. With `isLast`, that is all of them. */
  read(more: Cells[], isLast: boolean): Row[] {
    if (this.sheet.offset) more.forEach(this.restoreRejected);
    if (this.width > this.sheet.header.length) more.forEach(this.dropPadding);
    if (this.waiting.length) for (const cells of more) this.waiting.push(cells);
    else this.waiting = more;

    const rows: Row[] = [];
    let next = 0;
    while (next < this.waiting.length && (!this.seen || this.lookAhead(next, isLast))) {
      if (this.readRow(this.waiting[next]!, rows)) {
        next++;
        this.line++;
      } else this.seen = { rows: 0, length: 0 };
    }
    if (next) this.waiting = this.waiting.slice(next);
    return rows;
  }

  /** Adds the row to `rows` unless it is blank. Gives `false` if it needs a look ahead first. */
  private readRow(cells: Cells, rows: Row[]): boolean {
    const { line, sheet, records } = this;
    if (!cells.fault && cells.every(isBlankCell)) return true;
    const misfit = misfitOf(cells, sheet);
    if (misfit) {
      rows.push(new Row(line, cells.slice(sheet.offset), misfit, undefined, cells, sheet));
      return true;
    }
    this.file.hasLookedAhead = line <= this.lastLineSeen;
    const record = records.read(cells);
    if (records.needsLookAhead) return false;
    rows.push(new Row(line, record, records.doubts?.[0]!.issue, records.doubts, cells, sheet));
    return true;
  }

  /** Shows the columns the rows from `start` on. Gives `false` if more rows have to come first. */
  private lookAhead(start: number, isLast: boolean): boolean {
    const seen = this.seen!;
    while (seen.rows < LOOK_AHEAD_ROWS && seen.length < LOOK_AHEAD_LENGTH) {
      const cells = this.waiting[start + seen.rows];
      if (!cells && !isLast) return false;
      if (!cells) break;
      seen.rows++;
      for (const cell of cells) seen.length += cell.length + 1;
      if (!misfitOf(cells, this.sheet))
        for (const column of this.columns) column.reader.preview?.(column.textIn(cells));
    }
    this.lastLineSeen = this.line + seen.rows - 1;
    this.seen = undefined;
    return true;
  }

  private readonly spellOut = (cell: string, index: number): string => {
    const text = shownText(cell);
    const spelled = this.columns.find((column) => column.index === index)?.reader.spellOut?.(text) ?? text;
    return spelled === text ? cell : spelled;
  };

  /** Undoes what the writer of rejected rows did to a row. */
  private readonly restoreRejected = (cells: Cells): void => {
    const { offset } = this.sheet;
    cells.forEach((cell, index) => (cells[index] = index < offset ? "" : unguardFormulas(cell)));
  };

  /** Takes off the blank cells with which a spreadsheet pads each row to the longest. */
  private readonly dropPadding = (cells: Cells): void => {
    const { header } = this.sheet;
    if (cells.length === this.width && cells.slice(header.length).every(isBlankCell)) cells.length = header.length;
  };
}
