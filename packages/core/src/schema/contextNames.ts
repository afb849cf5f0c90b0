import { unknownName } from "../checks/names";
import { deadEndOf } from "../language/deadEnds";
import { SchemaError } from "../messages/errors";
import type { Node, ObjectNode } from "../tree/nodes";
import { isScoped, pathsReadBy } from "../tree/references";
import { childrenOf, opens } from "../tree/walk";
import type { Key } from "../values/objects";

/** In a schema that lists its outside names, refuses each condition and bound that reads any other unknown one. */
export function refuseUnknownNames(root: Node): void {
  const visit = (node: Node, around: readonly ObjectNode[], outerNames: readonly string[], field: Key[]): void => {
    if (!isScoped(node)) return;
    const listed = node.options?.context ?? outerNames;
    for (const path of pathsReadBy(node)) {
      const name = `${path[0]}`;
      const declarer = around.find(({ fields }) => fields.has(name));
      if (!declarer && !listed.includes(name))
        throw unknownName(name, [...around.flatMap(({ fields }) => [...fields.keys()]), ...listed], field);
      const deadEnd = declarer && deadEndOf(declarer, path);
      if (deadEnd) throw new SchemaError(deadEnd.reason, { path: field, suggestions: deadEnd.suggestions });
    }
    if (node.kind === "object")
      for (const [key, child] of node.fields) visit(child, [node, ...around], listed, [...field, key]);
    else for (const child of childrenOf(node)) visit(child, around, listed, opens(node) ? [...field, "*"] : field);
  };
  visit(root, [], [], []);
}
