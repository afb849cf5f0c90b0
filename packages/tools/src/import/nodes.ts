import { rootPlace, tagOf } from "@reliant/core/checks";
import { keywordOf, unionOf, type Node, type RuleVerdict } from "@reliant/core/tree";
import { isEqual } from "@reliant/core/values";
import { withChecks } from "../saved/checks/checks";
import type { Subschema } from "../saved/checks/subschema";
import type { Part } from "./document";

/** A check that neither a node nor a `SchemaCheck` can say, so it cannot be saved. It gets a valid value that is not `null`. */
export type Demand<Value = never> = (value: Value) => RuleVerdict;

/** What the nodes of one value need of the whole import. */
export interface Converter {
  /** The option `form`. */
  readonly forForm: boolean;
  /** The node for a field or a row that must pass all of `parts`. */
  nodeBelow(parts: Part[]): Node;
  /** `part` as a schema that gives a verdict, and changes nothing. */
  subschemaOf(part: Part): Subschema;
  /** Why `value` does not pass `part`, if it does not. */
  faultIn(part: Part, value: unknown): string | undefined;
}

/** The values that `parts` give for a keyword. */
export const valuesOf = <Value = number>(parts: Part[], keyword: string): Value[] =>
  parts.flatMap(({ values }) => (values[keyword] === undefined ? [] : [values[keyword] as Value]));

/** The tightest bounds that `parts` set with two keywords. They may be infinite, or out of order. */
export const rangeOf = (parts: Part[], least: string, most: string): [min: number, max: number] => [
  Math.max(...valuesOf(parts, least)),
  Math.min(...valuesOf(parts, most)),
];

/** The bounds of a node, from a range. */
export const boundsOf = ([min, max]: [number, number]): { min?: number; max?: number } => ({
  ...(isFinite(min) && { min }),
  ...(isFinite(max) && { max }),
});

/** A copy of `node` with these demands as rules. */
export function withDemands<Value>(node: Node, demands: Demand<Value>[]): Node {
  const rules = demands.map((demand) => ({ check: (value: unknown) => demand(value as Value), up: 0 }));
  return rules.length ? { ...node, rules: [...(node.rules ?? []), ...rules] } : node;
}

/** The node that no value passes. */
export const nothing = (): Node => withChecks({ kind: "keyword", name: "unknown" }, [{ is: "absent" }]);

/** The node for any of `leaves`, if there are some. */
export const anyOf = (leaves: Node[]): Node | undefined => (leaves.length ? unionOf(leaves) : undefined);

function jsonTypeOf(node: Node): string {
  if (node.kind === "constant")
    return node.value === null ? "null" : Array.isArray(node.value) ? "array" : typeof node.value;
  return keywordOf(node)?.type ?? (node.kind === "tuple" ? "array" : node.kind === "record" ? "object" : node.kind);
}

/** Whether some value may pass both leaves. */
export function mayOverlap(a: Node, b: Node): boolean {
  if (a.kind === "constant" && b.kind === "constant") return isEqual(a.value, b.value);
  if (a.kind === "object" && b.kind === "object") return !tagOf(rootPlace({ kind: "union", members: [a, b] }));
  return jsonTypeOf(a) === jsonTypeOf(b);
}
