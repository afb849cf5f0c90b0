import { Frame, isContainer, type Sight } from "@reliant/core";
import type { Cell } from "./cell";
import type { Source } from "./watcher";

// A rule that reads a whole list depends on its columns, and not on each of its cells.

/** The output of a cell that has fields or rows of its own. */
export const GROUP = /* @__PURE__ */ Symbol("group");
/** The output of a cell that is invalid or waiting, or whose check has not got as far as an output. */
export const UNSETTLED = /* @__PURE__ */ Symbol("unsettled");

/** Stands for one field in all rows of a list or, without a `key`, for which valid fields each row has. */
export function columnOf(list: Cell, key?: string): Source {
  const columns = (list.columns ??= new Map<string | undefined, Source>());
  return columns.get(key) ?? columns.set(key, { readers: undefined }).get(key)!;
}

function outputOf({ shape }: Cell, { value, run }: Sight): unknown {
  if (run.failures) return UNSETTLED;
  if (value instanceof Frame) return GROUP;
  return shape.opens && value != null ? UNSETTLED : value;
}

const sortOf = (output: unknown): unknown => output === undefined || (typeof output === "symbol" && output);

/** Notes what a cell's check has made of it, and gives the column that this changes, if a rule has read that. */
export function noteOutput(cell: Cell, sight: Sight | undefined): Source | undefined {
  const before = cell.output;
  const output = (cell.output = sight && outputOf(cell, sight));
  const columns = cell.parent?.parent?.columns;
  // Unchecked data is not copied, so it may be the same object with other contents.
  if (!columns || (Object.is(output, before) && !isContainer(output))) return undefined;
  return columns.get(sortOf(output) === sortOf(before) ? cell.key : undefined);
}
