import { hasOwn, isData, isObject, writeKey } from "@reliant/core/values";

// People keep drafts across releases: whatever is written here must open in every later version.

const VERSION = 2;

/** What the person made of one field. */
export interface DraftEdit {
  /** From the form, or from the row that this edit is in. */
  readonly path: readonly string[];
  readonly value?: unknown;
  /** What the server held when the edit was made, and then what was sent since. Version 1 did not store this. */
  readonly bases?: readonly unknown[];
  /** In place of `value`, for a list: the rows that the person has touched, in the person's order. */
  readonly rows?: readonly RowEdit[];
  /** How many rows the list had on the server. */
  readonly length?: number;
  /** If the person has added rows: the ids that the server's rows had. None of those is a new row that got saved. */
  readonly ids?: readonly string[] | undefined;
  /** The person has moved rows, so `rows` has them all. */
  readonly isMoved?: boolean;
  /** Version 1 only: the list in `value` has the rows that it started with, in their order. */
  readonly sameRows?: boolean;
}

/** What the person did with one row. */
export interface RowEdit {
  /** The row as the server had it, and its position there. A new row has neither. */
  readonly base?: unknown;
  readonly from?: number;
  /** Its position in the person's list. A removed row has none. */
  readonly to?: number;
  readonly edits?: readonly DraftEdit[];
  /** A new row, a key that stays with it, and its earlier values that the server may have got. */
  readonly value?: unknown;
  readonly key?: string;
  readonly earlier?: readonly unknown[];
}

/** The unsaved edits of one tab. */
export interface DraftEntry {
  /** Tells this entry from those of other tabs, and from this tab's earlier ones. */
  readonly id: string;
  /** Milliseconds since 1970. */
  readonly savedAt: number;
  /** The id of the record that was edited, if it had one. */
  readonly record?: string | undefined;
  /** The fields that the record had values for, which shows later whether it has loaded. */
  readonly filled?: readonly string[];
  /** The language that its text was typed in, or `""` for none. Version 1 did not store this. */
  readonly language?: string;
  /** The edits went with a post whose outcome the page never heard. */
  readonly isPosted?: boolean;
  readonly edits: readonly DraftEdit[];
}

function mapEntries(data: Record<string, unknown>, map: (entry: unknown) => unknown): unknown {
  if (Array.isArray(data)) return data.map(map);
  const mapped = {};
  for (const key of Object.keys(data)) if (data[key] !== undefined) writeKey(mapped, key, map(data[key]));
  return mapped;
}

/** What JSON has no word for becomes `{ $: type, value }`. So does an object that has such a key itself. */
function encode(value: unknown): unknown {
  if (value instanceof Date) return { $: "date", value: `${+value}` };
  if (typeof value === "bigint") return { $: "bigint", value: `${value}` };
  if (typeof value === "number" && !Number.isFinite(value)) return { $: "number", value: `${value}` };
  if (!isData(value)) return value ?? null;
  const encoded = mapEntries(value, encode);
  return hasOwn(value, "$") ? { $: "object", value: encoded } : encoded;
}

function decode(stored: unknown): unknown {
  if (!isData(stored)) return stored;
  if (!hasOwn(stored, "$")) return mapEntries(stored, decode);
  const { $: type, value } = stored;
  if (type === "date") return new Date(Number(value));
  if (type === "bigint") return BigInt(value as string);
  if (type === "number") return Number(value);
  if (type === "object" && isObject(value)) return mapEntries(value, decode);
  throw new TypeError(`The stored draft has a value of the unknown type "${type}"`);
}

/** The entries as the text that is stored. */
export const writeDraft = (entries: readonly DraftEntry[]): string =>
  JSON.stringify({ version: VERSION, entries: encode(entries) });

const isListOf = (value: unknown, test: (item: unknown) => boolean): boolean =>
  Array.isArray(value) && value.every(test);
const isText = (value: unknown): boolean => typeof value === "string";
const isPosition = (value: unknown): boolean =>
  value === undefined || (Number.isInteger(value) && (value as number) >= 0);

const isRowEdit = (row: unknown): boolean =>
  isObject(row) &&
  isPosition(row.from) &&
  isPosition(row.to) &&
  Array.isArray(row.earlier ?? []) &&
  isListOf(row.edits ?? [], isEdit);

const isEdit = (edit: unknown): boolean =>
  isObject(edit) &&
  isListOf(edit.path, isText) &&
  isListOf(edit.ids ?? [], isText) &&
  Array.isArray(edit.bases ?? []) &&
  isListOf(edit.rows ?? [], isRowEdit);

const isEntry = (entry: unknown): boolean =>
  isObject(entry) &&
  isText(entry.id) &&
  isText(entry.language ?? "") &&
  typeof entry.savedAt === "number" &&
  isListOf(entry.filled ?? [], isText) &&
  isListOf(entry.edits, isEdit);

/** Reads stored text, which anything may have written. Throws an error that says what is wrong with it. */
export function readDraft(text: string): DraftEntry[] {
  const stored: unknown = JSON.parse(text);
  const { version, entries, savedAt, edits } = isObject(stored) ? stored : ({} as Record<string, unknown>);
  if (typeof version === "number" && version > VERSION)
    throw new TypeError(`The stored draft has version ${version}, and this release reads up to ${VERSION}`);
  // Version 1 was a single entry, whose edits had whole values and no bases.
  const found = decode(version === 1 ? [{ id: `${savedAt}`, savedAt, edits }] : version === VERSION && entries);
  if (!isListOf(found, isEntry)) throw new TypeError("What is stored under this key is not a draft");
  return found as DraftEntry[];
}
