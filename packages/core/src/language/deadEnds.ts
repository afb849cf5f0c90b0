import type { Node, ObjectNode } from "../tree/nodes";
import { formsUnder } from "../tree/references";
import { hasOwn, isContainer, type Key } from "../values/objects";
import { keywordOf } from "./keywords";
import { conditionMethods } from "./parseCondition";
import { namesLike } from "./words";

/** Why a path leads nowhere, and what could stand in place of the key at fault. */
export interface DeadEnd {
  readonly reason: string;
  readonly suggestions: readonly string[];
}

/** Whether `key` may lead somewhere in a value of `node` though no field of that name is declared. */
function mayHaveUndeclared(node: Node, key: Key): boolean {
  const type = keywordOf(node)?.type;
  if (key === "length" && (type === "string" || node.kind === "array" || node.kind === "tuple")) return true;
  if (node.kind === "constant") return isContainer(node.value) || key === "length";
  return type
    ? ["any", "unknown", "json", "object", "file"].includes(type)
    : ["lazy", "transform", "standard"].includes(node.kind);
}

/** Follows `path` from the object that declares its first name, and says where the schema has no such field. */
export function deadEndOf(object: ObjectNode, path: readonly Key[]): DeadEnd | undefined {
  let forms: Node[] = [object];
  for (const [depth, key] of path.entries()) {
    if (forms.some((node) => mayHaveUndeclared(node, key))) return undefined;
    const below = formsUnder(forms, key);
    if (!below.length) {
      const reason = `"${path.slice(0, depth).join(".")}" has no field "${key}"`;
      if (hasOwn(conditionMethods, key))
        return { reason: `${reason}. A method starts with .$`, suggestions: [`$${key}()`] };
      const names = forms.flatMap((node) => (node.kind === "object" ? [...node.fields.keys()] : []));
      return { reason, suggestions: namesLike(`${key}`, names) };
    }
    forms = below;
  }
}
