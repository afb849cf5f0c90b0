// The saved format. People store it, so whatever version 1 could ever say must load for good, with the same meaning.
// A reader refuses keys that it does not know, so a new key may join version 1; a new meaning needs a new version.

/** The newest version of the format. */
export const VERSION = 1;

/** The name by which a `ref` means the whole schema. */
export const ROOT = "#";

/** What a limit of `Infinity` is saved as. */
export const UNLIMITED = "unlimited";

/** A JSON value. */
export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

/** One value's schema: a type string, or an object with one key of `keysOfKind` and any of `commonKeys`. */
export type SavedNode = string | { [key: string]: Json };

/** What `saveSchema` gives: plain JSON. */
export interface SavedSchema {
  /** The version of the format. No plain definition holds a number, so this also tells the two apart. */
  reliantSchema: number;
  schema: SavedNode;
  /** The schemas that `Make.lazy` leads to, by the names that `ref` uses. */
  definitions?: Record<string, SavedNode>;
}

/** The key that makes a saved node one of each kind, and the others that only such a node may have. */
export const keysOfKind = {
  type: ["min", "max", "pattern", "accept", "input"],
  const: [],
  fields: [],
  rows: ["min", "max", "nonEmpty", "unique", "uniqueBy"],
  tuple: [],
  union: [],
  values: ["keys"],
  when: ["then", "else"],
  ref: [],
} as const;

/** The keys that a saved node of any kind may have. */
export const commonKeys = [
  "optional",
  "nullable",
  "default",
  "label",
  "hint",
  "readOnly",
  "optionLabels",
  "message",
  "messages",
  "secret",
  "options",
  "checks",
  "onBlank",
];

/** The key that makes an entry of `checks` one of each kind, and the others that it may have. */
export const keysOfCheck = {
  format: [],
  above: [],
  below: [],
  absent: [],
  anyOf: [],
  oneOf: [],
  not: ["about"],
  if: ["then", "else"],
} as const;

/** The options that stay on a node. */
export const optionKeys = [
  "strict",
  "allowUnknown",
  "loose",
  "locale",
  "context",
  "abortEarly",
  "maxErrors",
  "maxDepth",
];
