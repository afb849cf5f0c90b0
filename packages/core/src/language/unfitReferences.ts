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

/** Why an `@` of `node` could never take effect, if that is so. `forms` are those of the field that it names. */
export function whyUnfit(node: Node, reference: readonly Key[], forms: readonly Node[]): string | undefined {
  const name = `@${reference.join(".")}`;
  if (reference.length === 1 && forms.flatMap(relativesIn).includes(node))
    return `${name} is this field itself: the nearest field of a name wins`;
  const asCopy = reference === (node as KeywordNode).equals;
  if (!forms.length || forms.some((other) => mayServe(other, node, asCopy))) return undefined;
  return `${name} is ${nameOf(forms[0]!)}, which ${asCopy ? "never equals" : "cannot be a bound of"} ${nameOf(node)}`;
}

/** Refuses an `@` of the field at `path` that would switch its check off unseen. */
export function refuseUnfitReference(node: Node, reference: readonly Key[], object: ObjectNode, path: Key[]): void {
  const reason = whyUnfit(node, reference, reference.reduce<Node[]>(formsUnder, [object]));
  if (reason) throw new SchemaError(reason, { path });
}
