import type { Condition, Node } from "@reliant/core/tree";
import type { SchemaCheck } from "./checks/checks";
import { subschemaOf } from "./checks/fieldTests";
import type { Subschema } from "./checks/subschema";
import type { Json, SavedNode } from "./format";

type SaveNode = (node: Node) => SavedNode;

/** One entry of `checks`. */
export function saveCheck(check: SchemaCheck, saveNode: SaveNode): Json {
  const save = ({ node }: Subschema): SavedNode => saveNode(node);
  switch (check.is) {
    case "format":
      return { format: check.name };
    case "above":
    case "below":
      return { [check.is]: check.limit };
    case "absent":
      return { absent: true };
    case "anyOf":
    case "oneOf":
      return { [check.is]: check.members.map(save) };
    case "not":
      return { not: save(check.schema), ...(check.about.length > 0 && { about: [...check.about] }) };
    case "if":
      return {
        if: save(check.test),
        ...(check.then && { then: save(check.then) }),
        ...(check.else && { else: save(check.else) }),
      };
  }
}

/** A condition whose tests `fieldTest` made, as an object. */
export function saveFieldTests(condition: Condition, saveNode: SaveNode): Json {
  if (!("parts" in condition)) return { field: `${condition.path[0]}`, is: saveNode(subschemaOf(condition)!.node) };
  const parts = condition.parts.map((part) => saveFieldTests(part, saveNode));
  return { [condition.op]: condition.op === "not" ? parts[0]! : parts };
}
