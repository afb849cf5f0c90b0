import { Run } from "@reliant/core/checks";
import { convertAt } from "@reliant/core/conversion";
import { MAX_DEPTH } from "@reliant/core/tree";
import { isBlank, isFile, writeKey } from "@reliant/core/values";
import { keysOfName } from "./fieldNames";
import { isRowOf, mayBe, variantsUnder, type FieldVariants } from "../schema/variants";

/** What was sent under one name, and under the names below it. */
interface Branch {
  readonly variants: FieldVariants;
  readonly values: unknown[];
  below?: Map<string, Branch>;
}

/** A file control with nothing chosen sends a nameless, empty file. Servers and frameworks make up a name for it. */
const isNoFile = (value: unknown): boolean =>
  isFile(value) && !value.size && ["", "blob", "undefined"].includes(value.name ?? "");

/** An entry as its control held it. */
export function enteredValue(entry: unknown): unknown {
  // A browser sends each line break as CRLF, but the control holds, and the form counted, one character.
  if (typeof entry === "string") return entry.replace(/\r\n/g, "\n");
  return isNoFile(entry) ? undefined : entry;
}

/** The value of a field, from all that was entered under its name. */
export function valueOfEntries(variants: FieldVariants, values: readonly unknown[]): unknown {
  const given = values.filter((value) => !isBlank(value));
  if (mayBe(variants, "array")) return given;
  // Some frameworks send a hidden "false" beside each checkbox.
  const ticked =
    mayBe(variants, "boolean") && given.find((value) => convertAt(variants.outcomes[0]!, value, new Run({})) === true);
  // Two values for one field stay a list, which its check refuses, so that neither is dropped in silence.
  return ticked || (new Set(given).size > 1 ? given : (given[0] ?? values[0]));
}

function branchAt(root: Branch, keys: readonly string[]): Branch {
  return keys.reduce((branch, key) => {
    const below = (branch.below ??= new Map<string, Branch>());
    if (!below.has(key)) below.set(key, { variants: variantsUnder(branch.variants, key), values: [] });
    return below.get(key)!;
  }, root);
}

function valueOf({ variants, values, below }: Branch): unknown {
  if (!below) return valueOfEntries(variants, values);
  const entries = [...below];
  if (!entries.every(([key]) => isRowOf(variants, key))) {
    const fields = {};
    for (const [key, branch] of entries) writeKey(fields, key, valueOf(branch));
    return fields;
  }
  // Indexes only order the rows, and may be too large for a number. A tuple's are positions, which the schema bounds.
  entries.sort(([a], [b]) => a.length - b.length || (a < b ? -1 : 1));
  const isTuple = mayBe(variants, "tuple") && !mayBe(variants, "array");
  const rows: unknown[] = [];
  for (const [key, branch] of entries) rows[isTuple ? +key : rows.length] = valueOf(branch);
  return [...rows, ...values.filter((value) => !isBlank(value))];
}

/** The values that a form's entries spell, as a page's store would hold them; none if a name goes too deep. */
export function readEntries(variants: FieldVariants, entries: Iterable<readonly [string, unknown]>): unknown {
  const root: Branch = { variants, values: [] };
  for (const [name, value] of entries) {
    const keys = keysOfName(variants, name);
    if (!keys?.length) continue;
    if (keys.length > MAX_DEPTH) return undefined;
    branchAt(root, keys).values.push(enteredValue(value));
  }
  if (root.below) return valueOf(root);
  return mayBe(variants, "array") ? [] : {};
}
