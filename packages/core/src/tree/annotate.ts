import { SchemaError } from "../messages/errors";
import type { Key } from "../values/objects";
import { splitPath } from "../values/paths";
import type { Computation, Node, Rule } from "./nodes";
import { alternativesOf, mapChildren } from "./walk";

/**
 * A copy of `root` with `change` applied to the field at `path`, where `*` is any row.
 * `change` is told how many levels down that field is. Throws if no such field is declared.
 */
export function updateAt(
  root: Node,
  path: string | readonly Key[],
  change: (node: Node, depth: number) => Node,
  entersTransforms = true,
): Node {
  let found = false;
  const visit = (node: Node, keys: string[], depth: number): Node => {
    if (!keys.length || node.kind === "lazy") found = true;
    if (!keys.length) return change(node, depth);
    if (node.kind === "transform" && !entersTransforms) {
      throw new SchemaError("A rule cannot reach into a transformed value, nor can compute: add it before transform", {
        path: splitPath(path),
      });
    }
    if (node.kind === "lazy" || alternativesOf(node).length)
      return mapChildren(node, (child) => visit(child, keys, depth));
    return mapChildren(node, (child, key) => {
      // The schema decides whether a dot parts two keys or belongs to one.
      const used = keys.findIndex((_, index) => keys.slice(0, index + 1).join(".") === key) + 1;
      return used ? visit(child, keys.slice(used), depth + 1) : child;
    });
  };
  const updated = visit(root, splitPath(path), 0);
  if (!found) throw new SchemaError("The schema has no such field; * stands for any row", { path: splitPath(path) });
  return updated;
}

/** Applies `change` to a node or, for a conditional field, to each branch in which it is active. */
export function whereActive(node: Node, change: (node: Node) => Node): Node {
  if (node.kind !== "when") return change(node);
  return mapChildren(node, (branch) =>
    branch.kind === "constant" && !branch.nullable ? branch : whereActive(branch, change),
  );
}

/** A copy of `root` with a rule on the field at `path`. */
export const withRule = (root: Node, path: string | readonly Key[], rule: Omit<Rule, "up">): Node =>
  updateAt(
    root,
    path,
    (field, up) => whereActive(field, (node) => ({ ...node, rules: [...(node.rules ?? []), { ...rule, up }] })),
    false,
  );

/** Makes a field computed. A conditional one is marked at each level, so that it ignores its input in every branch. */
export function asComputed(node: Node, computed: Computation): Node {
  if (node.kind !== "when") return { ...node, computed };
  const marked = mapChildren(node, (branch) =>
    branch.kind === "constant" && !branch.nullable ? branch : asComputed(branch, computed),
  );
  return { ...marked, computed };
}
