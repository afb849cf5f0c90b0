import { isSecretKey } from "@reliant/core/tree";
import { isData, isFile } from "@reliant/core/values";

/** It has one length, so that it does not tell the length of a secret. */
export const MASK = "••••••••";

const MAX_ENTRIES = 10;
const MAX_LEVELS = 3;

/** A value much as JavaScript would spell it, so that `"18"` differs from `18`. Large data is cut short. */
export function printValue(value: unknown, level = 0): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || !value) return String(value);
  if (value instanceof Date) return `Date(${value.toJSON() ?? "invalid"})`;
  if (isFile(value)) return `File(${JSON.stringify((value as { name?: string }).name ?? "")})`;
  if (!isData(value)) return "an object";
  if (level === MAX_LEVELS) return "…";

  const isList = Array.isArray(value);
  const keys = Object.keys(value);
  const entries = keys.slice(0, MAX_ENTRIES).map((key) => {
    const entry = isSecretKey(key) ? MASK : printValue(value[key], level + 1);
    return isList ? entry : `${key}: ${entry}`;
  });
  if (keys.length > MAX_ENTRIES) entries.push("…");
  return isList ? `[${entries.join(", ")}]` : `{${entries.join(", ")}}`;
}
