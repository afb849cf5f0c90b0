import type { Issue } from "@reliant/core";
import { errorsByPath } from "../errorsByPath";
import type { JsonLine } from "./jsonLine";
import { attachRow, type TextRow } from "./textRow";
import type { StreamResult } from "./types";

/** Somebody who waits for a record's result, and so also takes the errors about it that no listener took. */
export interface Owner {
  resolve(result: StreamResult): void;
  reject(error: unknown): void;
}

/** A record that a stream has taken. */
export interface Entry {
  readonly record: unknown;
  readonly index: number;
  /** The line or row that it came in, if a reader gave it to this very stream. */
  readonly envelope: (JsonLine & Partial<TextRow>) | undefined;
  /** The same, also where it came through a pipe. */
  readonly origin: JsonLine | undefined;
  /** Whether it may wait for async rules. */
  readonly patient: boolean;
  readonly owner: Owner | undefined;
  result: StreamResult | undefined;
  /** Aborts the rules that it waits for. */
  controller: AbortController | undefined;
  /** Unheard errors that are kept for the owner. */
  unheard: unknown[] | undefined;
}

/** The one place that makes results, so that they have one shape. */
export function resultFor(
  { index, origin }: Entry,
  status: StreamResult["status"],
  issues: Issue[] = [],
  data?: unknown,
): StreamResult {
  const errors = issues.length ? errorsByPath(issues) : {};
  const isValid = status === "valid";
  if (!origin) return { isValid, status, index, data, errors, issues } as StreamResult;
  const result = { isValid, status, index, line: origin.line, data, errors, issues } as StreamResult;
  if (status === "invalid") attachRow(result, origin);
  return result;
}

export const failureFor = (entry: Entry, error: unknown): StreamResult =>
  Object.assign(resultFor(entry, "error"), { error });
