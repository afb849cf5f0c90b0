import type { InterfaceSchema, ParseOptions, ParseResult } from "@reliant/core";
import { keywordOf } from "@reliant/core/tree";
import { isObject, isPlainObject, readKey, writeKey } from "@reliant/core/values";
import { formRoot } from "../schema/leniency";
import { schemaTree, variantsOf, variantsUnder, type FieldVariants } from "../schema/variants";

const takesNull = ({ declared, outcomes, free }: FieldVariants): boolean =>
  free ||
  [...declared, ...outcomes].some(
    ({ node }) =>
      node.nullable || keywordOf(node)?.type === "null" || (node.kind === "constant" && node.value === null),
  );

/** Groups and records are merged key by key. Any other value, a list too, is replaced. `stored` is not changed. */
function applied(variants: FieldVariants, stored: unknown, changes: unknown, isRoot = false): unknown {
  if (!isPlainObject(changes) || !(variants.opens || isRoot)) return changes;
  const merged = isObject(stored) ? { ...stored } : {};
  for (const key of Object.keys(changes)) {
    const below = variantsUnder(variants, key);
    const change = changes[key];
    const isRemoval = change === undefined || (change === null && !takesNull(below));
    // Without a stored value there is nothing to merge with, which also ends a recursive schema.
    const value = isObject(readKey(stored, key)) ? applied(below, readKey(stored, key), change) : change;
    if (isRemoval) delete merged[key];
    else writeKey(merged, key, value);
  }
  return merged;
}

const recordAfter = (schema: unknown, stored: unknown, changes: unknown): unknown =>
  applied(variantsOf([formRoot(schemaTree(schema))]), stored, changes, true);

/**
 * Applies what a form's `getChanges()` gave to the stored record, and parses the whole. So a condition or a rule also
 * sees the fields that were not sent.
 * @example const result = parseChanges(Customer, await db.get(id), await request.json());
 */
export function parseChanges<Output, Input>(
  schema: InterfaceSchema<Output, Input>,
  stored: unknown,
  changes: unknown,
  options?: ParseOptions,
): ParseResult<Output> {
  const record = recordAfter(schema, stored, changes);
  return schema.safeParse(record, options);
}

/** As `parseChanges`, for a schema with async rules or transforms. */
export async function parseChangesAsync<Output, Input>(
  schema: InterfaceSchema<Output, Input>,
  stored: unknown,
  changes: unknown,
  options?: ParseOptions,
): Promise<ParseResult<Output>> {
  const record = recordAfter(schema, stored, changes);
  return schema.safeParseAsync(record, options);
}
