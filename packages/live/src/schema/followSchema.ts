import { isAsyncRule } from "@reliant/core/checks";
import type { Node, Rule } from "@reliant/core/tree";
import { isData, isEqual } from "@reliant/core/values";

type AnyFunction = (...args: unknown[]) => unknown;

/** A copy of a tree in which each function is replaced. With `comparable`, it is data that `isEqual` can go through. */
function mapFunctions(value: unknown, replace: (found: AnyFunction) => unknown, comparable?: boolean): unknown {
  const inside = (entry: unknown): unknown => mapFunctions(entry, replace, comparable);
  if (typeof value === "function") return replace(value as AnyFunction);
  if (value instanceof Map)
    return comparable ? inside([...value]) : new Map(inside([...value]) as [unknown, unknown][]);
  if (!isData(value)) return value;
  if (Array.isArray(value)) return value.map(inside);
  const part: Record<string, unknown> = { ...value };
  // All that counts of a foreign schema is its function; and a rule's stand-in is no `async` function itself.
  if (value.kind === "standard" && value.schema)
    part.schema = { "~standard": { validate: foreignValidate(value.schema) } };
  if (typeof value.check === "function" && "up" in value) part.async = isAsyncRule({ ...(value as unknown as Rule) });
  return Object.fromEntries(Object.entries(part).map(([key, entry]) => [key, inside(entry)]));
}

function foreignValidate(schema: unknown): AnyFunction {
  const standard = (schema as { "~standard": { validate: AnyFunction } })["~standard"];
  return (value) => standard.validate(value);
}

/**
 * Follows a schema that is made afresh on each render. The function gives the same tree for as long as the structure
 * is the same, and the rules, transforms and messages in that tree call the latest schema's own.
 */
export function followSchema(): (node: Node) => Node {
  let last: { given: Node; structure: unknown; functions: AnyFunction[]; node: Node } | undefined;
  return (given) => {
    if (last?.given === given) return last.node;
    const functions: AnyFunction[] = [];
    const structure = mapFunctions(given, (found) => !!functions.push(found), true);
    if (last && isEqual(structure, last.structure, Infinity)) return Object.assign(last, { given, functions }).node;

    const latest = (last = { given, structure, functions, node: given });
    let count = 0;
    const standIn =
      (index: number): AnyFunction =>
      (...args) =>
        latest.functions[index]!(...args);
    if (functions.length) latest.node = mapFunctions(given, () => standIn(count++)) as Node;
    return latest.node;
  };
}
