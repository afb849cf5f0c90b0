import { defaultOf, isFixed, MAX_DEPTH, mayBeMissing } from "@reliant/core/tree";
import { isBlank, isEqual, readKey, writeKey } from "@reliant/core/values";
import { nodeWithDefault, variantsUnder, type FieldVariants } from "./variants";

/** Each row of a form is a tree of nodes, which costs far more than its data. A server takes no more entries either. */
const MAX_ROWS = 100_000;

/** Refuses a list that is too long for a form. */
export function checkRowCount(count: number): void {
  if (count > MAX_ROWS) throw new RangeError(`A list in a form can have ${MAX_ROWS} rows, and this one has ${count}`);
}

/** Whether a field's default depends on the branch or the member in force, so that it cannot start from any. */
export function hasRivalDefaults({ declared, outcomes }: FieldVariants): boolean {
  if (outcomes.length < 2 || (declared.length === 1 && declared[0]!.node.default !== undefined)) return false;
  // The members of a plain union, such as `"int|string"`, are not rivals: the value picks one of them.
  if (declared.length === 1 && declared[0]!.node.kind !== "when") return false;
  const hasDefault = [...declared, ...outcomes].some(({ node }) => node.default !== undefined);
  const defaults = outcomes.filter(({ node }) => !isFixed(node)).map(({ node }) => node.default);
  const areAlike = defaults.every((one) => one !== undefined && isEqual(one, defaults[0]));
  return hasDefault && defaults.length > 1 && !areAlike;
}

/** A new row as the store holds it. One that is given as nothing is a blank object or list, if the rows are such. */
export function newRow(list: FieldVariants, row: unknown, index = 0): unknown {
  const variants = variantsUnder(list, `${index}`);
  const adopted = adopt(row, variants, true);
  const kinds = variants.outcomes.map(({ node }) => node.kind);
  if (adopted !== undefined || !variants.opens) return adopted;
  if (kinds.every((kind) => kind === "array" || kind === "tuple")) return [];
  return kinds.every((kind) => kind === "object" || kind === "record") ? {} : undefined;
}

/**
 * The store's own copy of a value: whatever the schema declares is copied, and the rest kept as it is.
 * With `seed`, missing fields get their defaults, so that controls show them.
 */
export function adopt(value: unknown, variants: FieldVariants, seed?: boolean, depth = 0): unknown {
  const sole = variants.outcomes.length === 1 ? variants.outcomes[0] : undefined;
  const filled = seed && value === undefined && !hasRivalDefaults(variants) && nodeWithDefault(variants);
  if (filled) value = defaultOf(filled);
  if (!variants.opens) return value;
  if (depth > MAX_DEPTH) throw new RangeError("The value is circular, or nested too deeply");
  const adoptUnder = (key: string): unknown =>
    adopt(readKey(value, key), variantsUnder(variants, key), seed, depth + 1);
  if (Array.isArray(value)) {
    checkRowCount(value.length);
    return Array.from(value, (_, index) => adoptUnder(`${index}`));
  }

  const missing = isBlank(value);
  // Defaults inside an optional object would make it present.
  const seedsInside =
    seed &&
    sole?.node.kind === "object" &&
    ![...variants.declared, sole].some(({ node }) => mayBeMissing(node) || node.nullable || node.kind === "when");
  if (missing ? !seedsInside : Object.prototype.toString.call(value) !== "[object Object]") return value;
  const own = {};
  const declared = variants.outcomes.flatMap(({ node }) => (node.kind === "object" ? [...node.fields.keys()] : []));
  for (const key of new Set([...declared, ...Object.keys(missing ? own : (value as object))])) {
    const entry = adoptUnder(key);
    if (entry !== undefined) writeKey(own, key, entry);
  }
  return missing && !Object.keys(own).length ? value : own;
}
