import { copy, isThenable } from "../values/objects";
import type { Node } from "./nodes";
import { alternativesOf } from "./walk";

/** Whether the type of `node` takes functions such as `value`. */
export function takesFunction(node: Node, value: unknown): boolean {
  if (node.kind === "keyword") return node.name === "any" || node.name === "unknown";
  if (node.kind !== "standard")
    return node.kind === "function" || alternativesOf(node).some((other) => takesFunction(other, value));
  const result = node.schema["~standard"].validate(value);
  // A schema of another library that answers late cannot be asked in time.
  if (isThenable(result)) result.then(undefined, () => {});
  return !isThenable(result) && !result.issues;
}

/** Whether the default of `node` is made afresh each time. */
export const makesDefault = (node: Node): boolean =>
  typeof node.default === "function" && !takesFunction(node, node.default);

/** A new value of the default of `node`. */
export const defaultOf = (node: Node): unknown =>
  copy(makesDefault(node) ? (node.default as () => unknown).call(undefined) : node.default);
