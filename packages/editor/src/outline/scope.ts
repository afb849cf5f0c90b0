import { branchesOf, keywordOf, type Node } from "@reliant/core/tree";
import type { Key } from "@reliant/core/values";
import { valueShape, type Field, type ObjectShape, type Shape } from "./shapes";

/** Where a path leads. There may be several answers, as a schema can stand in several others. */
export interface Destination {
  /** The fields that its last key names. */
  readonly fields: readonly Field[];
  /** What the value there may be. With none, the path certainly names nothing. */
  readonly shapes: readonly Shape[];
}

/** The objects around `shape`, nearest first, up to those where `stops`. */
function objectsAround(shape: Shape, stops: (object: ObjectShape) => boolean): ObjectShape[] {
  const reached = new Set(shape.holders);
  for (const holder of reached) {
    if (holder.kind !== "object" || !stops(holder)) for (const next of holder.holders) reached.add(next);
  }
  return [...reached].filter((holder) => holder.kind === "object");
}

/** `shapes`, and all that they choose between. */
export function withAlternatives(shapes: readonly Shape[]): Set<Shape> {
  const reached = new Set(shapes);
  for (const shape of reached) if (shape.kind === "either") for (const part of shape.parts) reached.add(part);
  return reached;
}

/** What `shapes` may be, with every choice between definitions opened up. */
export const outcomesOf = (shapes: readonly Shape[]): Shape[] =>
  [...withAlternatives(shapes)].filter((shape) => shape.kind !== "either");

/** The nodes that a type string may come to, through its branches and members. */
export const leavesOf = (node: Node): Node[] =>
  branchesOf(node).flatMap((branch) => (branch.kind === "union" ? branch.members.flatMap(leavesOf) : [branch]));

/** The shapes of the rows, if `shape` is an array. */
export function rowsOf(shape: Shape): readonly Shape[] {
  if (shape.kind === "array") return shape.parts;
  const leaves = shape.kind === "value" && shape.node ? leavesOf(shape.node) : [];
  return leaves.flatMap((leaf) => (leaf.kind === "array" ? [valueShape(leaf.item)] : []));
}

/** Whether the value is an array or text. */
export const hasLength = (shape: Shape): boolean =>
  rowsOf(shape).length > 0 ||
  (shape.kind === "value" && !!shape.node && leavesOf(shape.node).some((leaf) => keywordOf(leaf)?.type === "string"));

function step(shapes: readonly Shape[], key: Key): Destination {
  const fields = new Set<Field>();
  const below: Shape[] = [];
  for (const shape of outcomesOf(shapes)) {
    const field = shape.kind === "object" && shape.fields.get(`${key}`);
    if (field) fields.add(field);
    else if (key === "length" && hasLength(shape)) below.push(valueShape({ kind: "keyword", name: "int" }));
    else if (/^\d+$/.test(`${key}`) && rowsOf(shape).length) below.push(...rowsOf(shape));
    else if (shape.kind === "value" || (shape.kind === "object" && shape.open)) below.push(valueShape());
  }
  return { fields: [...fields], shapes: [...below, ...Array.from(fields, ({ shape }) => shape)] };
}

/** Follows the path of a condition that stands in the field `from`. The nearest object that has its first name wins. */
export function follow(from: Shape, path: readonly Key[]): Destination {
  const objects = objectsAround(from, ({ fields }) => fields.has(`${path[0]}`));
  // A field that no object holds yet may end up anywhere.
  const start: Destination = { fields: [], shapes: objects.length ? objects : [valueShape()] };
  return path.reduce(({ shapes }, key) => step(shapes, key), start);
}

/** The fields that may come after `path` in a condition that stands in the field `from`. */
export function fieldsAfter(from: Shape, path: readonly Key[]): Map<string, Field> {
  const holders = path.length ? outcomesOf(follow(from, path).shapes) : objectsAround(from, () => false);
  const fields = new Map<string, Field>();
  for (const holder of holders) {
    if (holder.kind === "object")
      for (const [name, field] of holder.fields) if (!fields.has(name)) fields.set(name, field);
  }
  return fields;
}
