import { schemaOf } from "@reliant/core/language";
import { MAX_DEPTH } from "@reliant/core/tree";
import { isData, isPlainObject } from "@reliant/core/values";
import type { Json } from "./format";

// A default is JSON, in which `{ "$date": "…" }` is a `Date`. A key of the value's own that starts with `$` gets another.

type Refuse = (reason: string) => never;

/** A default as JSON. */
export function saveDefault(value: unknown, refuse: Refuse, depth = 0): Json {
  if (value === null || typeof value === "string" || typeof value === "boolean") return value;
  if (typeof value === "number" && isFinite(value)) return value;
  if (value instanceof Date && !isNaN(+value)) return { $date: value.toISOString() };
  if (typeof value === "function") return refuse("A default that is a function cannot be saved");
  if (!isData(value) || depth > MAX_DEPTH) return refuse("A default can be saved only if it is made of JSON and dates");
  if (Array.isArray(value)) return Array.from(value, (row) => saveDefault(row, refuse, depth + 1));
  return Object.fromEntries(
    Object.entries(value)
      .filter(([, entry]) => entry !== undefined)
      .map(([key, entry]) => [key.startsWith("$") ? `$${key}` : key, saveDefault(entry, refuse, depth + 1)]),
  );
}

/** The default that `saveDefault` wrote. */
export function loadDefault(saved: unknown, refuse: Refuse): unknown {
  if (Array.isArray(saved)) return saved.map((row) => loadDefault(row, refuse));
  if (!isPlainObject(saved)) return saved;
  const entries = Object.entries(saved);
  if (entries.length === 1 && typeof saved.$date === "string") {
    const { data } = schemaOf({ kind: "keyword", name: "datetime" }).safeParse(saved.$date);
    return data ?? refuse('"$date" must be ISO 8601 text, such as 2024-05-03T09:30:00Z');
  }
  return Object.fromEntries(
    entries.map(([key, entry]) => {
      if (/^\$(?!\$)/.test(key)) refuse(`In a default, the key "${key}" is written "$${key}"`);
      return [key.replace(/^\$/, ""), loadDefault(entry, refuse)];
    }),
  );
}
