import type { Issue } from "@reliant/core";
import { isContainer } from "@reliant/core/values";

/** A symbol, so that no JSON can pass for a line. It is global, so that any copy of the package knows it. */
export const BRAND = /* @__PURE__ */ Symbol.for("reliant.line");

/** One line from `jsonLines`. A stream takes it for its `value`, and puts its `line` on the result. */
export interface JsonLine {
  /** Its number in the file, from 1. Blank lines count. */
  readonly line: number;
  /** The parsed JSON or, if there is an `issue`, the line's text. */
  readonly value: unknown;
  /** Why the line could not be read. */
  readonly issue: Issue | undefined;
}

export const jsonLine = (line: number, value: unknown, issue?: Issue): JsonLine =>
  ({ line, value, issue, [BRAND]: true }) as JsonLine;

export function isJsonLine(record: unknown): record is JsonLine {
  try {
    return isContainer(record) && (record as { [BRAND]?: unknown })[BRAND] === true;
  } catch {
    // A proxy that throws is a bad record, which is for the schema to say.
    return false;
  }
}
