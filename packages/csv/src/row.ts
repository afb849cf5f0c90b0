import type { Issue } from "@reliant/core";
import { BRAND, type Conversion, type Doubt, type TextRow } from "@reliant/live";

/** One row from `csvRows`. A stream takes it for its `value`, and puts its `line` on the result. */
export interface CsvRow {
  /** Its number in a spreadsheet, from 1. Titles, the header and blank rows count. */
  readonly line: number;
  /** The converted record, which is still to be validated; or the cells, if they do not fit the header. */
  readonly value: unknown;
  /** Why the row, or the first of its cells, could not be read. */
  readonly issue: Issue | undefined;
}

/** What all the rows of a file share. */
export interface Sheet extends Conversion {
  readonly delimiter: string;
  readonly header: readonly string[];
  /** How many columns come before those of the table itself, as in a file of rejected rows. */
  readonly offset: number;
  /** Whether the columns are those that the option `columns` lists. */
  readonly isListed: boolean;
  /** How many cells a row needs to reach its last required column. */
  readonly leastWidth: number;
  readonly takesShortRows: boolean;
  /** Rewrites a cell that can be read only beside the other rows of its column, so that it can be read alone. */
  spellOut(cell: string, index: number): string;
}

export interface CellDoubt extends Doubt {
  readonly column: number;
}

export class Row implements CsvRow, TextRow {
  constructor(
    readonly line: number,
    readonly value: unknown,
    readonly issue: Issue | undefined,
    readonly doubts: readonly CellDoubt[] | undefined,
    readonly cells: readonly string[],
    readonly conversion: Sheet,
  ) {}

  get [BRAND](): true {
    return true;
  }
}
