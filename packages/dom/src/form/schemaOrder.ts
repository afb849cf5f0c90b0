import { joinPath, splitPath } from "@reliant/core/values";
import type { FormStore } from "@reliant/live";

/** The names of fields, in the order in which the schema declares them. */
export function inSchemaOrder(store: FormStore, names: Iterable<string>): string[] {
  const wanted = new Set(names);
  const groups = new Set(
    [...wanted]
      .map((name) => splitPath(name))
      .flatMap((keys) => keys.map((_key, depth) => joinPath(keys.slice(0, depth)))),
  );
  const from = (name: string): string[] => [name, ...(groups.has(name) ? store.getFieldNames(name).flatMap(from) : [])];
  return [...new Set([...from("").filter((name) => wanted.has(name)), ...wanted])];
}
