import { SchemaError, type Locale } from "@reliant/core";
import { checkTimeZone, isKnown, tagOfLocale } from "@reliant/core/conversion";
import { isPlainObject, refuseUnknown } from "@reliant/core/values";

/** What a CSV file does not say about itself. Each is needed only where a message asks for it. */
export interface CsvOptions {
  /** The character between cells, if it is no comma, semicolon, tab or bar. */
  readonly delimiter?: string;
  /** The code page of a file without a byte-order mark, such as `"windows-1252"`. */
  readonly encoding?: string;
  /** How numbers, dates and booleans are written, such as `"de-DE"`. The schema's own, unless set. */
  readonly locale?: Locale | string;
  /** The zone of a time without an offset: UTC unless set. */
  readonly timeZone?: string;
  /**
   * Columns that have names of their own: `{ "Paid by": "payer" }`. For a file without a header, the field of each cell
   * in order, with `null` for a cell to skip: `["day", null, "sum"]`.
   */
  readonly columns?: Readonly<Record<string, string>> | readonly (string | null)[];
  /** What the file writes for a blank cell, such as `["NULL", "N/A"]`. Case counts. */
  readonly blanks?: readonly string[];
  /** Whether a row may stop before its last columns, if those are optional. */
  readonly shortRows?: boolean;
  /** Whether `15%` is the `"fraction"` 0.15 or the `"number"` 15. */
  readonly percent?: "fraction" | "number";
}

function isEncoding(label: string): boolean {
  try {
    return !!new TextDecoder(label);
  } catch {
    return false;
  }
}

const isText = (value: unknown): boolean => typeof value === "string";

/** Unlike `every` on the list itself, this sees the gap in `["a", , "b"]`. */
const isListOf = (list: unknown, isItem: (item: unknown) => boolean): list is unknown[] =>
  Array.isArray(list) && Array.from(list).every(isItem);

const areColumns = (columns: unknown): boolean =>
  isPlainObject(columns)
    ? Object.values(columns).every(isText)
    : isListOf(columns, (name) => name === null || isText(name)) && columns.some(isText);

/** Refuses a wrong option at the call, and not at the first row that needs it. */
export function checkOptions(options: CsvOptions): void {
  refuseUnknown(options, ["delimiter", "encoding", "locale", "timeZone", "columns", "blanks", "shortRows", "percent"]);
  const { delimiter, encoding, locale, timeZone, columns, blanks, shortRows, percent } = options;
  if (delimiter !== undefined && !/^[^"\r\n\ufeff]$/.test(delimiter))
    throw new SchemaError('The option "delimiter" must be one character, and no quote or line end');
  if (encoding !== undefined && !isEncoding(encoding))
    throw new SchemaError(`"${encoding}" is not an encoding that this runtime knows, such as "windows-1252"`);
  if (locale && !isKnown(tagOfLocale(locale)))
    throw new SchemaError(
      `This runtime has no data on the locale "${typeof locale === "string" ? locale : locale.tag}"`,
    );
  if (timeZone !== undefined) checkTimeZone(timeZone);
  if (columns !== undefined && !areColumns(columns))
    throw new SchemaError(
      'The option "columns" maps names to fields, as in { "Paid by": "payer" }, ' +
        'or lists the field of each cell, as in ["day", null, "sum"]',
    );
  if (blanks !== undefined && !isListOf(blanks, isText))
    throw new SchemaError('The option "blanks" is a list of texts, such as ["NULL"]');
  if (shortRows !== undefined && typeof shortRows !== "boolean")
    throw new SchemaError('The option "shortRows" must be true or false');
  if (percent !== undefined && percent !== "fraction" && percent !== "number")
    throw new SchemaError('The option "percent" must be "fraction" or "number"');
}
