import { isContainer } from "@reliant/core/values";
import { wakeReaders, type Dependency } from "../../store/dependencies";
import type { FieldNode } from "../../store/fieldNode";

// A rule that reads a whole list depends on its columns, and not on each field of each row.

const columnsByList = new WeakMap<FieldNode, Map<string | undefined, Dependency>>();

/** Stands for one field in all rows of a list or, without a `key`, for which valid fields each row has. */
export function columnOf(list: FieldNode, key?: string): Dependency {
  const columns = columnsByList.get(list) ?? columnsByList.set(list, new Map()).get(list)!;
  return columns.get(key) ?? columns.set(key, { readers: undefined }).get(key)!;
}

/** Tells apart an output that is missing, one that is a value, and each of the markers `GROUP` and `UNSETTLED`. */
const sortOf = (output: unknown): unknown => output === undefined || (typeof output === "symbol" && output);

/** Wakes the rules that read the column of a field whose output has changed. */
export function wakeColumn({ parent, key, output }: FieldNode, previousOutput: unknown): void {
  const columns = parent?.parent && columnsByList.get(parent.parent);
  // Data that the schema says nothing about is not copied, so it may be the same object with other contents.
  if (!columns || (Object.is(output, previousOutput) && !isContainer(output))) return;
  const column = columns.get(sortOf(output) === sortOf(previousOutput) ? key : undefined);
  if (column) wakeReaders(column);
}
