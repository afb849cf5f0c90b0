import { rootPlace } from "../checks/compile";
import { checkSafely } from "../checks/report";
import { Run } from "../checks/run";
import { keywordOf } from "../language/keywords";
import { lowerLimit, upperLimit } from "../language/parseBounds";
import { SchemaError } from "../messages/errors";
import { whereActive } from "../tree/annotate";
import type { ArrayNode, KeywordNode, Node } from "../tree/nodes";
import { nameOf } from "../tree/print";
import { mapChildren } from "../tree/walk";
import { copy } from "../values/objects";
import { Answers } from "./answers";

type Constraint = "min" | "max" | "unique" | "pattern";

function suits(node: Node, name: Constraint): node is KeywordNode | ArrayNode {
  const { type, measure } = keywordOf(node) ?? {};
  if (name === "pattern") return type === "string";
  return node.kind === "array" || (name !== "unique" && ["length", "value", "size"].includes(measure!));
}

/** Adds a constraint to a value or an array, or to each plain field of an object that it suits and that has none. */
export function constrain(node: Node, name: Constraint, value: unknown, key?: string): Node {
  if (node.kind === "object" && key === undefined) {
    return mapChildren(node, (field, fieldKey) => {
      const plain =
        field.kind === "array" || (field.kind === "keyword" && !keywordOf(field)!.format && field.name !== "file");
      return plain && suits(field, name) && (field as never)[name] === undefined
        ? constrain(field, name, value, fieldKey)
        : field;
    });
  }
  const refuse = (reason: string): never => {
    throw new SchemaError(`${name}() ${reason}`, { path: key === undefined ? [] : [key] });
  };
  if ((name === "min" || name === "max") && !Number.isFinite(value)) refuse("takes a number");
  if (node.kind === "array" && name === "pattern")
    return { ...node, item: constrain(node.item, name, value, key ?? "*") };
  if (!suits(node, name)) return refuse(`does not suit ${nameOf(node)}`);
  const constrained = { ...node, [name]: value };
  return lowerLimit(constrained) > upperLimit(constrained) ? refuse("puts the bounds out of order") : constrained;
}

/** Whether `value` passes the checks of `node`, leaving rules aside. A lazy schema may not exist yet, and is trusted. */
export function accepts(node: Node, value: unknown): boolean {
  if (node.kind === "lazy") return true;
  const run = new Run({ wait: new Answers().wait });
  checkSafely(rootPlace(node), value, run);
  return !run.issues.length;
}

/** Gives a field its default. A conditional field gets it in the branches that accept it. */
export function withDefault(node: Node, value: unknown, key?: string): Node {
  let used = false;
  const filled = whereActive(node, (branch) =>
    accepts(branch, value) ? ((used = true), { ...branch, default: copy(value) }) : branch,
  );
  if (used) return filled;
  if (node.kind !== "object" || key !== undefined) {
    throw new SchemaError("The default does not pass the schema", { path: key === undefined ? [] : [key] });
  }
  return mapChildren(node, (field) =>
    field.optional && field.default === undefined && field.kind !== "when" && accepts(field, value)
      ? { ...field, default: copy(value) }
      : field,
  );
}
