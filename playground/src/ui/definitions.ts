import { Interface, Mod } from "reliant-type";

type Fields = Record<string, unknown>;

const isObject = (value: unknown): value is Fields => typeof value === "object" && !!value && !Array.isArray(value);

/** The fields of a plain definition of an object, each with its own definition. Anything else has none. */
export function fieldsOf(definition: unknown): [key: string, definition: unknown][] | undefined {
  if (!isObject(definition)) return undefined;
  if (typeof definition.optional === "boolean") return fieldsOf(definition.schema);
  // Only the library knows which field a key such as "address?" declares.
  return Object.entries(definition).map(([key, part]) => [Mod.info(Interface({ [key]: "any" })).fields[0]!, part]);
}

/** The definition of a list's rows, where it is more than a type string. */
export const rowOf = (definition: unknown): unknown => (Array.isArray(definition) ? definition[0] : undefined);
