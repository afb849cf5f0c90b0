import type { Issue } from "@reliant/core";
import type { Sheet } from "./row";
import { MAX_ROW_LENGTH, type Cells } from "./rowSplitter";

/** Neither the message nor `received` quotes the row, since it may hold a secret. */
const rowIssue = (code: Issue["code"], message: string, details?: Partial<Issue>): Issue => ({
  path: [],
  code,
  message,
  expected: "row",
  received: undefined,
  ...details,
});

/** As where two files were joined. In a single column, the same word may well be a value. */
const repeatsHeader = (cells: Cells, header: readonly string[]): boolean =>
  header.length > 1 && cells[1] === header[1] && cells.every((cell, index) => cell.trim() === header[index]);

/** Why a row's cells cannot be matched with the columns, if they cannot. */
export function misfitOf(cells: Cells, sheet: Sheet): Issue | undefined {
  const { header, offset, isListed, leastWidth, takesShortRows } = sheet;
  if (cells.fault === "length") {
    const message = `This row is longer than ${MAX_ROW_LENGTH.toLocaleString("en")} characters`;
    return rowIssue("too_big", message, { measure: "length", max: MAX_ROW_LENGTH });
  }
  if (cells.fault === "quote")
    return rowIssue(
      "invalid_type",
      "A quote in this row is not closed at the end of its cell: write a quote inside quotes twice",
    );
  if (cells.length === header.length)
    return repeatsHeader(cells, header) ? rowIssue("invalid_type", "This row repeats the header") : undefined;
  const lacksOnlyOptional = cells.length < header.length && cells.length >= leastWidth;
  if (lacksOnlyOptional && takesShortRows) return undefined;
  const count = Math.max(0, cells.length - offset);
  const wanted = header.length - offset;
  const source = isListed ? 'the option "columns"' : "the header";
  const advice = lacksOnlyOptional ? ': the option "shortRows" reads rows that stop before optional columns' : "";
  const message = `This row has ${count} ${count === 1 ? "cell" : "cells"}, but ${source} has ${wanted}${advice}`;
  return rowIssue(count > wanted ? "too_big" : "too_small", message, { measure: "count", min: wanted, max: wanted });
}
