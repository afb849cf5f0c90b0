import { shownText } from "./cellText";
import type { Field } from "./fields";
import type { Names } from "./names";
import { isRejectsHeader, REJECTS_COLUMNS, unguardFormulas } from "./rejectsFormat";
import type { Cells } from "./rowSplitter";

/** What the columns of a table are. */
export interface Header {
  /** The number of its row, or 0 if the file has none. */
  readonly line: number;
  readonly names: readonly string[];
  /** The field of each column that has one. */
  readonly fields: readonly (Field | undefined)[];
  /** Whether the file is one that `csvRejects` wrote. */
  readonly isRejects: boolean;
  /** How many cells the row has, with any padding that is not in `names`. */
  readonly width: number;
  /** Whether it comes from a list in the option `columns`. */
  readonly isListed: boolean;
}

/** Reads a row as a header. */
export function headerOf(cells: Cells, line: number, schemaNames: Names): Header {
  const isRejects = isRejectsHeader(cells);
  const names = cells.map((cell) => shownText(isRejects ? unguardFormulas(cell) : cell).trim());
  // A spreadsheet pads the header to the longest row, which would let a row with too many cells pass unmended.
  while (isRejects && !names[names.length - 1]) names.pop();
  const fields = schemaNames.match(names);
  if (isRejects) fields.fill(undefined, 0, REJECTS_COLUMNS.length);
  return { line, names, fields, isRejects, width: cells.length, isListed: false };
}
