import { Interface, Mod } from "reliant-type";

type Fields = Record<string, unknown>;

export const isObject = (value: unknown): value is Fields =>
  typeof value === "object" && !!value && !Array.isArray(value);

/** Looks through `{ optional: true, schema }`. */
const unwrap = (definition: unknown): unknown =>
  isObject(definition) && typeof definition.optional === "boolean" ? unwrap(definition.schema) : definition;

/** The fields of a plain definition of an object, each with its own definition. Anything else has none. */
export function fieldsOf(definition: unknown): [key: string, definition: unknown][] | undefined {
  const fields = unwrap(definition);
  if (!isObject(fields)) return undefined;
  // Only the library knows which field a key such as "address?" declares.
  return Object.entries(fields).map(([key, part]) => [Mod.info(Interface({ [key]: "any" })).fields[0]!, part]);
}

/** The definition of a list's rows, where it is more than a type string. */
export function rowOf(definition: unknown): unknown {
  const list = unwrap(definition);
  return Array.isArray(list) ? list[0] : undefined;
}
