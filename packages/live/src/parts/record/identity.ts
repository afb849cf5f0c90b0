import { SchemaError } from "@reliant/core";
import { isBlank, isData, readPath, splitPath } from "@reliant/core/values";
import { isWithin, readPattern, type PathPattern } from "../../schema/pathPattern";
import type { FieldVariants } from "../../schema/variants";
import type { FieldNode } from "../../store/fieldNode";

/** The path from a record or a row to what identifies it. */
export type IdPath = readonly string[];

/** An id as text, so that `7` and `"7"` are the same. A record that has none yet gives `undefined`. */
export function idOf(record: unknown, path: IdPath | undefined): string | undefined {
  const id = path && isData(record) ? readPath(record, path) : undefined;
  if (isBlank(id)) return undefined;
  return isData(id) || id instanceof Date ? JSON.stringify(id) : `${id}`;
}

/** Says which key identifies a form's record, and the rows of each list. */
export class Identity {
  private readonly named: [list: PathPattern, id: IdPath][];

  constructor(root: FieldVariants, option: Readonly<Record<string, string | undefined>> = {}) {
    this.named = Object.entries(option).map(([path, key]) => {
      if (!key || typeof key !== "string") throw new SchemaError("The option identity takes a key for each path");
      return [readPattern(root, path, "identity"), splitPath(key)];
    });
  }

  get ofRecord(): IdPath {
    return this.named.find(([list]) => !list.length)?.[1] ?? ["id"];
  }

  /** `rows` are some that the list has or had. */
  ofRows({ path, variants }: FieldNode, rows: readonly unknown[]): IdPath | undefined {
    const named = this.named.find(([list]) => list.length === path.length && isWithin(list, path));
    if (named) return named[1];
    if (rows.some((row) => idOf(row, ["id"]) !== undefined)) return ["id"];
    return variants.outcomes.flatMap(({ node }) => (node.kind === "array" && node.uniqueBy) || [])[0];
  }
}
