// Entries are text, and a few values cannot be told apart by their text: 7 and "7" in a `string|int`, or a list with
// no rows and no list. For those, a page adds one entry that says what each field held. It carries no values, so what
// a server saves is still what the other entries say, and all of that is still checked.
import { isBlank, isPlainObject } from "@reliant/core/values";

/** The name of that entry. Its text is a JSON object, with a `TypeNote` under the name of each such field. */
export const NOTES_ENTRY = "reliant:types";

/** The type of a field's value; or, for a group, its position among the field's `outcomes`. */
export type TypeNote = string | number;

export function noteOf(value: unknown): TypeNote {
  if (value instanceof Date) return "date";
  return Array.isArray(value) ? "array" : value === null ? "null" : typeof value;
}

function parseJson(text: unknown): unknown {
  try {
    return JSON.parse(text as string);
  } catch {
    return undefined;
  }
}

/** The value of a field with this note and this one entry, or none. An entry that is not of that type stays as it is. */
export function valueOfNote(note: TypeNote, entry: unknown): unknown {
  if (note === "string") return entry ?? "";
  if (isBlank(entry)) return note === "array" ? [] : note === "object" ? {} : note === "null" ? null : undefined;
  if (note === "array") return [entry];
  if (note === "json") return parseJson(entry) ?? entry;
  if (note === "boolean" && (entry === "true" || entry === "false")) return entry === "true";
  const typed = note === "number" ? Number(entry) : note === "date" ? new Date(entry as string) : NaN;
  return isNaN(+typed) ? entry : typed;
}

/** The notes in an entry, by name. Anything else under that name is an ordinary entry. */
export function notesIn(name: string, entry: unknown): [name: string, note: TypeNote][] | undefined {
  const notes = name === NOTES_ENTRY && parseJson(entry);
  if (!isPlainObject(notes)) return undefined;
  return Object.entries(notes).filter((pair): pair is [string, TypeNote] => typeof pair[1] !== "object");
}
