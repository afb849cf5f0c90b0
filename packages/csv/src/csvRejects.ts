import type { Issue } from "@reliant/core";
import { isEqual, joinPath } from "@reliant/core/values";
import { rowOf } from "@reliant/live";
import Papa from "papaparse";
import { guardFormulas, REJECTS_COLUMNS } from "./rejectsFormat";
import type { Row, Sheet } from "./row";

/** Where text goes: a function, or anything with a `write` method, such as a Node writable. */
type Destination = ((text: string) => unknown) | { write(text: string): unknown };

/** Without it, Excel reads UTF-8 as a legacy code page. */
const BYTE_ORDER_MARK = "\ufeff";

const lineOf = (cells: string[], delimiter: string): string =>
  `${Papa.unparse([cells.map(guardFormulas)], { delimiter })}\r\n`;

const namesOf = ({ header, offset }: Sheet): string[] => header.slice(offset);

const reasonOf = (issues: readonly Issue[]): string =>
  issues.map(({ path, label = joinPath(path), message }) => (label ? `${label}: ${message}` : message)).join("; ");

/** The row's cells as they came, except those that could not be read again without the rows that were valid. */
function cellsOf({ cells, issue, doubts, conversion: { spellOut, offset } }: Row): string[] {
  if (issue && !doubts) return cells.slice(offset);
  const spelled = cells.map((cell, index) =>
    doubts?.some(({ column }) => column === index) ? cell : spellOut(cell, index),
  );
  return spelled.slice(offset);
}

/**
 * Makes a listener for `invalid` that writes each rejected row of `csvRows`, with its number and the reasons, as CSV.
 * No cell of it runs as a formula, and `csvRows` reads the mended file.
 * @example Live.stream(Payment).on("invalid", csvRejects(createWriteStream("rejected.csv")));
 */
export function csvRejects(
  destination: Destination,
): (record: unknown, errors: unknown, result: { readonly issues: readonly Issue[] }) => void {
  if (typeof destination !== "function" && typeof destination?.write !== "function")
    throw new TypeError("csvRejects takes a function, or something with a write method such as a Node writable");
  const write = typeof destination === "function" ? destination : (text: string) => destination.write(text);
  let first: Sheet | undefined;

  return (_record, _errors, result) => {
    const row = rowOf(result) as Row | undefined;
    if (!row) throw new TypeError('csvRejects listens for "invalid", on a stream whose records come from csvRows');
    const sheet = row.conversion;
    if (!first) {
      first = sheet;
      write(BYTE_ORDER_MARK + lineOf([...REJECTS_COLUMNS, ...namesOf(sheet)], sheet.delimiter));
    } else if (sheet !== first && !isEqual(namesOf(sheet), namesOf(first))) {
      throw new Error("This file has another header than the rows written so far: make a csvRejects for each file");
    }
    write(lineOf([`${row.line}`, reasonOf(result.issues), ...cellsOf(row)], first.delimiter));
  };
}
