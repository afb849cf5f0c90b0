import { SchemaError } from "@reliant/core";
import { splitPath, type Key } from "@reliant/core/values";
import { exists, variantsUnder, type FieldVariants } from "./variants";

/** The keys of a path in which `*` stands for any row, as in `"lines.*.price"`. */
export type PathPattern = readonly string[];

/** Reads a path that the form option `option` gives. Throws if the schema has no such field. */
export function readPattern(root: FieldVariants, path: string | readonly Key[], option: string): PathPattern {
  const keys = splitPath(path);
  if (exists(keys.reduce((variants, key) => variantsUnder(variants, key === "*" ? "0" : key), root))) return keys;
  throw new SchemaError(`The option ${option} names a field that the schema does not have`, { path: keys });
}

/** Whether `path` is the field of `pattern`, or lies inside it. */
export const isWithin = (pattern: PathPattern, path: readonly Key[]): boolean =>
  pattern.length <= path.length && pattern.every((key, depth) => key === "*" || key === `${path[depth]}`);
