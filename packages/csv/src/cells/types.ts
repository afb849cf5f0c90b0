import type { IssueCode } from "@reliant/core";
import type { CsvOptions } from "../options";

/** What a reader gives when it has to see the rows ahead first. */
export const LOOK_AHEAD = Symbol("look ahead");

/** What a reader gives for a cell that it will not guess at. No message quotes the cell, which may be a secret. */
export class Refusal {
  constructor(
    readonly message: string,
    readonly code: IssueCode = "ambiguous",
    /** It does not hold if the field turns out to take the cell as text. */
    readonly ifConverted = false,
  ) {}
}

/** What the readers of one file's columns share. */
export interface FileContext extends Pick<CsvOptions, "timeZone" | "percent"> {
  /** Whether the rows that follow the current one have been looked at. */
  hasLookedAhead: boolean;
  /** Whether commas part the cells and no column has shown a decimal comma, so that `1.234` is a decimal. */
  favoursDecimalPoint: boolean;
}

/** Converts the cells of one column, which are trimmed and not blank. */
export interface CellReader {
  /** The value, a `Refusal` or `LOOK_AHEAD`. Text that it cannot read stays as it is, for the schema to refuse. */
  read(text: string): unknown;
  /** Learns from a cell further down. */
  preview?(text: string): void;
  /** Rewrites a cell that only the other cells have settled, so that it has one reading. */
  spellOut?(text: string): string;
}
