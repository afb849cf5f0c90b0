import { isBlank, isObject } from "@reliant/core";

// An object whose keys the schema leaves open is entered as JSON.

/** The text that each object was read from, so that what is being typed is not laid out anew. */
const sources = new WeakMap<object, string>();

/** What the control shows for a value. */
export function textOfObject(value: unknown): string {
  if (typeof value === "string") return value;
  return isBlank(value) ? "" : (sources.get(value as object) ?? JSON.stringify(value, null, 2));
}

/** The object that a text spells. Any other text stays as it is, for the schema to refuse. */
export function objectOfText(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text);
    if (!isObject(value)) return text;
    sources.set(value, text);
    return value;
  } catch {
    return text;
  }
}
