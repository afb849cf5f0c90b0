import type { StandardSchema } from "@reliant/core/types";
import { isThenable, type Bag } from "@reliant/core/values";

// Zod 3 learns that a schema is async by a sync parse, and drops the promise that it meets there. Were that to reject,
// Node would exit. So we parse with a copy of the schema whose promises all have a listener.

type Callback = (...args: unknown[]) => unknown;

const isSchema = (value: unknown): value is { _def: Bag } => !!(value as { _def?: Bag } | undefined)?._def?.typeName;

const heard =
  (callback: Callback): Callback =>
  (...args) => {
    const result = callback(...args);
    if (isThenable(result)) result.then(undefined, () => {});
    return result;
  };

const mapValues = (bag: object, change: (value: unknown, key: string) => unknown): Bag =>
  Object.fromEntries(Object.entries(bag).map(([key, value]) => [key, change(value, key)]));

/** A copy of a Zod 3 schema in which no refinement or transform can leave a rejection unhandled. */
export function withHeardPromises(root: StandardSchema): StandardSchema {
  const copies = new WeakMap<object, unknown>();

  function copyOfEntry(entry: unknown, key: string): unknown {
    if (key === "shape") return () => mapValues((entry as () => Bag)(), copyOf);
    if (key === "getter") return () => copyOf((entry as Callback)());
    if (key === "effect")
      return mapValues(entry as Bag, (part) => (typeof part === "function" ? heard(part as Callback) : part));
    if (entry instanceof Map) return new Map(Array.from(entry, ([tag, member]) => [tag, copyOf(member)]));
    return Array.isArray(entry) ? entry.map(copyOf) : copyOf(entry);
  }

  function copyOf(schema: unknown): unknown {
    if (!isSchema(schema)) return schema;
    const Schema = schema.constructor as new (definition: Bag) => unknown;
    if (!copies.has(schema)) copies.set(schema, new Schema(mapValues(schema._def, copyOfEntry)));
    return copies.get(schema);
  }
  return copyOf(root) as StandardSchema;
}
