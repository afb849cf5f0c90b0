import type { Key } from "../values/objects";
import type { Bounds, KeywordNode, Node } from "./nodes";
import { alternativesOf, anywhere, testsOf } from "./walk";

/** Whether either bound of a node is read at each check. */
export const hasMovingBound = (node: Node): boolean => !!((node as Bounds).movingMin ?? (node as Bounds).movingMax);

/** Whether a node is compared with the clock or another field, so that its value alone does not settle its verdict. */
export const isRelative = (node: Node): boolean => hasMovingBound(node) || !!(node as KeywordNode).equals;

/** The paths that a node names with `@`. */
export function referencesOf(node: Node): (readonly Key[])[] {
  if (!isRelative(node)) return [];
  const { movingMin, movingMax, equals } = node as KeywordNode;
  return [movingMin?.from, movingMax?.from, equals].filter((from): from is readonly Key[] => Array.isArray(from));
}

/** The paths of the fields that a node itself reads, in its condition or with `@`. */
export const pathsReadBy = (node: Node): (readonly Key[])[] =>
  node.kind === "when" ? testsOf(node.condition).map(({ path }) => path) : referencesOf(node);

/** A node and all that may stand in for it. A lazy node stays closed, since its schema may not exist yet. */
export const formsOf = (node: Node): Node[] =>
  node.kind === "lazy" ? [node] : [node, ...alternativesOf(node).flatMap(formsOf)];

/** Every form of what is declared under `key`, in a field that has any of these forms. */
export const formsUnder = (forms: readonly Node[], key: Key): Node[] =>
  forms.flatMap((node) => {
    const isIndex = /^\d+$/.test(`${key}`);
    let inner: Node | undefined;
    if (node.kind === "object") inner = node.fields.get(`${key}`);
    else if (node.kind === "tuple") inner = node.items[+key];
    else if (node.kind === "record" || (node.kind === "array" && isIndex)) inner = node.item;
    return inner ? formsOf(inner) : [];
  });

/** Whether a condition, a rule, a computed field or an `@` may stand at or below `node`. */
export const isScoped = /* @__PURE__ */ anywhere(
  (node) =>
    !!(node.rules ?? node.computed) ||
    node.kind === "when" ||
    node.kind === "lazy" ||
    "uniqueBy" in node ||
    referencesOf(node).length > 0,
);
