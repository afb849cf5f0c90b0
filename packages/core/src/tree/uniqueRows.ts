import { joinPath } from "../values/paths";
import { withRule } from "./annotate";
import type { ArrayNode, Node } from "./nodes";

const keyedRows = new WeakMap<ArrayNode, Node>();

/**
 * The row of a list as it is checked. Each key that must be unique gets a rule on its field, since a rule is what is
 * wanted: it runs for each valid key whatever else is wrong, and its issue stands on that field.
 */
export function rowOf(list: ArrayNode): Node {
  if (!list.uniqueBy) return list.item;
  if (!keyedRows.has(list)) {
    // Whoever runs such a rule compares the rows itself: a parse in one sweep, a form as each key changes.
    const keyed = list.uniqueBy.reduce<Node>(
      (node, key) => withRule(node, ["*", ...key], { unique: joinPath(key), check: () => true }),
      list,
    );
    keyedRows.set(list, (keyed as ArrayNode).item);
  }
  return keyedRows.get(list)!;
}
