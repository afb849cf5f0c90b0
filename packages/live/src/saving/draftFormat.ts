import { hasOwn, isData, isObject, writeKey } from "@reliant/core/values";

// People keep drafts across releases: whatever is written here must open in every later version.

const VERSION = 1;

/** A field, or a whole list, as the person left it. */
export interface DraftEdit {
  readonly path: readonly string[];
  readonly value: unknown;
  /** The list has the rows that it started with, in their order. */
  readonly sameRows?: boolean;
}

/** What is stored under a draft's key. */
export interface StoredDraft {
  /** Milliseconds since 1970. */
  readonly savedAt: number;
  readonly edits: readonly DraftEdit[];
}

function mapEntries(data: Record<string, unknown>, map: (entry: unknown) => unknown): unknown {
  if (Array.isArray(data)) return data.map(map);
  const mapped = {};
  for (const key of Object.keys(data)) writeKey(mapped, key, map(data[key]));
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

/** A draft as the text that is stored. */
export const writeDraft = ({ savedAt, edits }: StoredDraft): string =>
  JSON.stringify({ version: VERSION, savedAt, edits: edits.map((edit) => ({ ...edit, value: encode(edit.value) })) });

const isEdit = (edit: unknown): edit is DraftEdit =>
  isObject(edit) && Array.isArray(edit.path) && edit.path.every((key) => typeof key === "string");

/** Reads stored text, which anything may have written. Throws an error that says what is wrong with it. */
export function readDraft(text: string): StoredDraft {
  const stored: unknown = JSON.parse(text);
  const { version, savedAt, edits } = isObject(stored) ? stored : ({} as Record<string, unknown>);
  if (typeof version === "number" && version > VERSION)
    throw new TypeError(`The stored draft has version ${version}, and this release reads up to ${VERSION}`);
  if (version !== VERSION || typeof savedAt !== "number" || !Array.isArray(edits) || !edits.every(isEdit))
    throw new TypeError("What is stored under this key is not a draft");
  return { savedAt, edits: edits.map((edit) => ({ ...edit, value: decode(edit.value) })) };
}
