import { rootPlace } from "../checks/compile";
import { Run } from "../checks/model";
import { checkSafely } from "../checks/report";
import { keywordOf } from "../language/keywords";
import { lowerLimit, upperLimit } from "../language/parseBounds";
import { SchemaError } from "../messages/errors";
import { whereActive } from "../tree/annotate";
import { takesFunction } from "../tree/defaults";
import type { ArrayNode, KeywordNode, Node } from "../tree/nodes";
import { nameOf, writtenBounds } from "../tree/print";
import { formsOf, formsUnder } from "../tree/references";
import { mapChildren, opens } from "../tree/walk";
import { copy, isEqual, type Key } from "../values/objects";
import { joinPath, splitPath } from "../values/paths";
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
      return plain && suits(field, name) && { ...field, ...writtenBounds(field) }[name as "min"] === undefined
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
  const replaced = name === "min" ? "movingMin" : name === "max" && "movingMax";
  const constrained = { ...node, [name]: value, ...(replaced && node[replaced] && { [replaced]: undefined }) };
  return lowerLimit(constrained) > upperLimit(constrained) ? refuse("puts the bounds out of order") : constrained;
}

/** Whether the rows of `list` may have a single value at `key`. A lazy row may not exist yet, and is trusted. */
function hasKeyField({ item }: ArrayNode, key: readonly string[]): boolean {
  let forms = formsOf(item);
  for (const name of key) {
    if (forms.some(({ kind }) => kind === "lazy")) return true;
    if (forms.some(({ kind }) => kind === "transform"))
      throw new SchemaError("unique() cannot reach into a transformed row: transform the whole list instead");
    forms = formsUnder(
      forms.filter(({ kind }) => kind === "object" || kind === "tuple"),
      name,
    );
  }
  if (forms.some(opens))
    throw new SchemaError(`unique() takes a single value, but "${joinPath(key)}" has fields or rows`);
  return forms.length > 0;
}

/** Makes the rows of an array unique by the field at `path`; on an object, those of each array whose rows have it. */
export function withUniqueKey(node: Node, path: string | readonly Key[]): Node {
  const key = typeof path === "string" || Array.isArray(path) ? splitPath(path) : [];
  if (!key.length) throw new SchemaError("unique() takes the path of a field in each row, or nothing");
  let found = false;
  const keyed = (field: Node): Node =>
    whereActive(field, (list) => {
      if (list.kind !== "array" || !hasKeyField(list, key)) return list;
      found = true;
      return { ...list, uniqueBy: [...(list.uniqueBy ?? []).filter((other) => !isEqual(other, key)), key] };
    });
  const changed = node.kind === "object" ? mapChildren(node, keyed) : keyed(node);
  if (!found) throw new SchemaError(`unique() found no list whose rows have the field "${joinPath(key)}"`);
  return changed;
}

/** Whether `value` passes the checks of `node`, leaving rules and other fields aside. A lazy schema may not exist yet, and is trusted. */
export function accepts(node: Node, value: unknown): boolean {
  if (node.kind === "lazy") return true;
  const run = new Run({ wait: new Answers().wait });
  run.alone = true;
  checkSafely(rootPlace({ ...node, computed: undefined }), value, run);
  return !run.issues.length;
}

/** Whether `value` makes the defaults of `node`. It is not called until one is needed, and what it gives is checked then. */
function isMakerFor(node: Node, value: unknown, key?: string): boolean {
  if (typeof value !== "function") return false;
  if (formsOf(node).some(({ kind }) => kind === "lazy")) return true;
  const fields = node.kind === "object" && key === undefined ? [...node.fields.values()] : [];
  const fillsField = fields.some((field) => field.optional && field.kind !== "lazy" && accepts(field, value));
  return !fillsField && !takesFunction(node, value);
}

/** Gives a field its default. A conditional field gets it in the branches that accept it. */
export function withDefault(node: Node, value: unknown, key?: string): Node {
  let used = false;
  const filled = whereActive(node, (branch) =>
    isMakerFor(branch, value, key) || accepts(branch, value)
      ? ((used = true), { ...branch, default: copy(value) })
      : branch,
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
