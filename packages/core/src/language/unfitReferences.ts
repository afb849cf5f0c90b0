import { SchemaError } from "../messages/errors";
import type { KeywordNode, Node, ObjectNode } from "../tree/nodes";
import { nameOf } from "../tree/print";
import { formsUnder, isRelative } from "../tree/references";
import { childrenOf } from "../tree/walk";
import type { Key } from "../values/objects";
import { keywordOf } from "./keywords";

/** The nodes of one field that are compared with something else. Those of an object's fields are that object's care. */
export const relativesIn = (node: Node): Node[] =>
  node.kind === "object" ? [] : [...(isRelative(node) ? [node] : []), ...childrenOf(node).flatMap(relativesIn)];

/** What the bounds of `node` are: dates, times or numbers. */
function boundsSortOf(node: Node): string {
  const measure = keywordOf(node)?.measure;
  return measure === "date" || measure === "time" ? measure : "number";
}

/** Whether a value of `other` could ever serve `node` as a bound or, with `asCopy`, be equal to it. */
function mayServe(other: Node, node: Node, asCopy: boolean): boolean {
  const { type, measure } = keywordOf(other) ?? {};
  if (!type) return ["constant", "lazy", "transform", "standard"].includes(other.kind);
  if (["any", "unknown", "json"].includes(type)) return true;
  return asCopy ? type === keywordOf(node)!.type : (type === "number" ? type : measure) === boundsSortOf(node);
}

/** Refuses an `@` of the field at `path` that could never take effect, and so would switch its check off unseen. */
export function refuseUnfitReference(node: Node, reference: readonly Key[], object: ObjectNode, path: Key[]): void {
  const forms = reference.reduce<Node[]>(formsUnder, [object]);
  const name = `@${reference.join(".")}`;
  if (reference.length === 1 && forms.flatMap(relativesIn).includes(node))
    throw new SchemaError(`${name} is this field itself: the nearest field of a name wins`, { path });
  const asCopy = reference === (node as KeywordNode).equals;
  if (forms.length && !forms.some((other) => mayServe(other, node, asCopy))) {
    const use = asCopy ? "never equals" : "cannot be a bound of";
    throw new SchemaError(`${name} is ${nameOf(forms[0]!)}, which ${use} ${nameOf(node)}`, { path });
  }
}
