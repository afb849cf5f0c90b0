import type { Condition, Test } from "@reliant/core/tree";
import type { Subschema } from "./subschema";

const subschemas = new WeakMap<object, Subschema>();

/**
 * The condition that a field passes a schema. A missing field passes only an optional one. Our own grammar cannot say
 * this, as its literals would take 1 for "1".
 */
export function fieldTest(key: string, schema: Subschema): Condition {
  const predicate = (value: unknown): boolean => schema.accepts(value);
  subschemas.set(predicate, schema);
  return { op: "predicate", path: [key], literals: [], predicate };
}

/** The schema of a test that `fieldTest` made. */
export const subschemaOf = ({ predicate }: Test): Subschema | undefined => predicate && subschemas.get(predicate);
