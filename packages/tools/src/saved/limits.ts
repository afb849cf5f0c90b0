import { SchemaError } from "@reliant/core";
import { alternativesOf, childrenOf, MAX_DEPTH, mayBeMissing, type Node, testsOf } from "@reliant/core/tree";
import { isData, isPlainObject, type Key } from "@reliant/core/values";
import { consultedBy } from "./checks/checks";
import { subschemaOf } from "./checks/fieldTests";

/** How many JSON values a saved schema may hold. */
export const MAX_VALUES = 1_000_000;

/** A level of a schema takes two of JSON, and a default at the bottom may be as deep again. */
const MAX_JSON_DEPTH = 3 * MAX_DEPTH + 10;

/** How many fields and alternatives a schema may unfold into before anything is entered. */
const MAX_UNFOLDED = 100_000;

/** Refuses what no JSON text gives, such as a function or a circle, and what is too large to be a schema. */
export function refuseUnlessJson(data: unknown): void {
  const path: Key[] = [];
  let count = 0;
  const refuse = (reason: string): never => {
    throw new SchemaError(reason, { path: path.slice(0, 20) });
  };
  (function visit(value: unknown): void {
    if (++count > MAX_VALUES) refuse("A schema may hold 1,000,000 values at most");
    if (path.length > MAX_JSON_DEPTH) refuse(`This is nested more than ${MAX_DEPTH} levels deep`);
    if (isData(value)) {
      // An array's own keys would skip its holes.
      for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
        path.push(key);
        visit(value[key]);
        path.pop();
      }
    } else if (value !== null && !["string", "boolean"].includes(typeof value) && !Number.isFinite(value)) {
      refuse(`Expected JSON or its text, but found ${Object.prototype.toString.call(value).slice(8, -1)}`);
    }
  })(data);
}

/**
 * Refuses references that never end, or that double at each step. A blank form opens every group that may not be
 * missing, and a check tries every alternative, so a few lines could otherwise keep either busy for good.
 */
export function refuseRunaway(roots: Iterable<Node>): void {
  const sizes = { opened: new Map<Node, number>(), closed: new Map<Node, number>() };

  function sizeOf(node: Node, isRequired: boolean, depth: number): number {
    const opens = isPlainObject(node.default) || (isRequired && !mayBeMissing(node) && !node.nullable);
    const known = sizes[opens ? "opened" : "closed"];
    if (known.has(node)) return known.get(node)!;
    if (depth > 2 * MAX_DEPTH) return Infinity;
    // Whoever comes back here before the count is done has gone round in a circle.
    known.set(node, Infinity);
    const isGroup = node.kind === "object" || node.kind === "tuple";
    const parts = isGroup && opens ? childrenOf(node) : alternativesOf(node);
    const passesOn = opens && (isGroup || node.kind === "lazy");
    const size =
      parts.reduce((sum, part) => sum + sizeOf(part, passesOn, depth + 1), 1) +
      consultedBy(node).reduce((sum, part) => sum + sizeOf(part, false, depth + 1), 0);
    known.set(node, size);
    return size;
  }

  const unvisited = [...roots];
  for (const node of unvisited) {
    const size = sizeOf(node, true, 0);
    if (size === Infinity)
      throw new SchemaError("This schema holds itself without end: put a list, an optional field or a choice between");
    if (size > MAX_UNFOLDED) throw new SchemaError("A schema may unfold into 100,000 fields at most");
    const tested = node.kind === "when" ? testsOf(node.condition).flatMap((test) => subschemaOf(test)?.node ?? []) : [];
    for (const child of [...childrenOf(node), ...consultedBy(node), ...tested]) unvisited.push(child);
  }
}
