import type { Key } from "./objects";

// Only what JSON allows counts as a quoted key, so that reading one cannot throw.
const segment =
  /\[("(?:[ !#-[\]-\uffff]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*")\]|\['([^']*)'\]|\[(\d+|\*)\]|((?:[^.[]|\[(?!["']|[\d*]+\]))+)/g;

/** Splits `a.0.b`, `a[0].b` or `a["odd.key"]` into keys. All are text: only a schema knows what is an array. */
export function splitPath(path: string | readonly Key[]): string[] {
  if (typeof path !== "string") return path.map(String);
  if (!path.includes("[")) return path.split(".").filter(Boolean);
  return Array.from(path.matchAll(segment), ([, json, single, index, name]) =>
    json ? (JSON.parse(json) as string) : (single ?? index ?? name!),
  );
}

/** The dotted form of the path that goes on from `name` with `key`. A key that would be misread is quoted. */
export const joinKey = (name: string, key: Key): string =>
  /^$|\.|\[["'\d*]/.test(`${key}`) ? `${name}[${JSON.stringify(key)}]` : name ? `${name}.${key}` : `${key}`;

/** The dotted form of a path, which `splitPath` reads back. */
export const joinPath = (path: readonly Key[]): string => path.reduce(joinKey, "");
