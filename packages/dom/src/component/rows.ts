import type { FieldRow } from "../types";

/** The rows of the list called `name`, given their keys. */
export const rowsOf = (name: string, keys: readonly string[]): FieldRow[] =>
  keys.map((key, index) => ({ key, index, name: (name ? `${name}.${index}` : `${index}`) as FieldRow["name"] }));
