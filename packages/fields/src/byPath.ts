import { splitPath } from "@reliant/core/values";
import type { ByPath } from "./types";

const countWildcards = (pattern: readonly unknown[]): number => pattern.filter((key) => key === "*").length;

/** Prepares entries whose keys are paths, the most exact first. */
export function byPath<Value>(entries: readonly [path: string, value: Value][]): ByPath<Value> {
  const patterns = entries.map(([path, value]) => [splitPath(path), value] as const);
  return patterns.sort(([a], [b]) => countWildcards(a) - countWildcards(b));
}

/** The entry for a field, if there is one. */
export function entryFor<Value>(entries: ByPath<Value>, name: string): Value | undefined {
  if (!entries.length) return undefined;
  const keys = splitPath(name);
  const matches = (pattern: readonly unknown[]): boolean =>
    pattern.length === keys.length && pattern.every((key, index) => key === "*" || key === keys[index]);
  return entries.find(([pattern]) => matches(pattern))?.[1];
}
