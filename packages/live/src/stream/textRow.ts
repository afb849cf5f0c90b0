import type { Issue, ParseOptions } from "@reliant/core";
import { joinPath, readPath } from "@reliant/core/values";
import type { JsonLine } from "./jsonLine";
import type { StreamResult } from "./types";

/** What a stream has to know about the rows of one file. */
export interface Conversion {
  readonly options: Pick<ParseOptions, "locale" | "timeZone">;
  /** Some cells are still text, since their type depends on a condition or a union that only a parse can decide. */
  readonly isPartial: boolean;
}

/** A cell that the reader would not guess at, and left as `text`. */
export interface Doubt {
  readonly text: string;
  readonly issue: Issue;
  /** The field may take text too, so the doubt stands only if the parse has made something else of it. */
  readonly ifConverted: boolean;
}

/** A record that was converted from cells of text. */
export interface TextRow extends JsonLine {
  readonly conversion: Conversion;
  /** With these, `issue` is only the first of them, and the row is still checked. */
  readonly doubts: readonly Doubt[] | undefined;
}

/** The schema's issues, with the reader's in place of those about the same cell. A stage may have mended the cell. */
export function withDoubts(issues: Issue[], doubts: readonly Doubt[], record: unknown, output: unknown): Issue[] {
  const stands = ({ text, issue: { path }, ifConverted }: Doubt): boolean =>
    readPath(record, path) === text && !(ifConverted && (readPath(output, path) ?? text) === text);
  const standing = doubts.filter(stands).map(({ issue }) => issue);
  const names = new Set(standing.map(({ path }) => joinPath(path)));
  return [...standing, ...issues.filter(({ path }) => !names.has(joinPath(path)))];
}

const ROW = /* @__PURE__ */ Symbol.for("reliant.row");

/** Lets the writer of rejected rows find the cells behind a result. They may hold a secret, so no log shows them. */
export function attachRow(result: StreamResult, origin: JsonLine): void {
  if ("conversion" in origin) Object.defineProperty(result, ROW, { value: origin });
}

/** The row behind an invalid result, if it came from a table. */
export const rowOf = (result: unknown): TextRow | undefined => (result as { [ROW]?: TextRow } | undefined)?.[ROW];
