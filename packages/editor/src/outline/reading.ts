import { SchemaError } from "@reliant/core";
import { parseType, type Token } from "@reliant/core/language";
import type { Node } from "@reliant/core/tree";
import { splitPath } from "@reliant/core/values";

/** What core's parser made of a string: a tree or an error, and the tokens that it understood, in order. */
export interface Reading {
  readonly tokens: readonly Token[];
  readonly node?: Node;
  readonly error?: SchemaError;
}

/** The `SchemaError` that `step` throws, if it throws one. */
export function errorOf(step: () => unknown): SchemaError | undefined {
  try {
    step();
  } catch (error) {
    if (error instanceof SchemaError) return error;
    throw error;
  }
}

/** Reads a type string. */
export function readType(source: string): Reading {
  const tokens: Token[] = [];
  let node: Node | undefined;
  const error = errorOf(() => (node = parseType(source, (token) => tokens.push(token))));
  return { tokens: tokens.sort((a, b) => a.start - b.start), node, error };
}

/** The keys of a path such as `When.field` takes. One that is half typed may not split at all. */
export function keysOf(path: string): string[] {
  try {
    return splitPath(path);
  } catch {
    return [];
  }
}

/** Reads the path of `When.field`. */
export function readPath(source: string): Reading {
  const keys = keysOf(source);
  const tokens: Token[] = [];
  let end = 0;
  for (const [index, key] of keys.entries()) {
    const start = source.indexOf(key, end);
    if (start < 0 || !key) break;
    end = start + key.length;
    tokens.push({ kind: "path", start, end, path: keys.slice(0, index + 1) });
  }
  return { tokens };
}
