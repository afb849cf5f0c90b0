import type { Node } from "@reliant/core/tree";
import type { Span } from "../types";

// A shape is what can be told of a definition without running anything. Core's tree cannot serve here: a document
// that is being typed has none, and it knows no places.

interface Held {
  /** The shapes that hold this one. A named schema may stand in several. */
  readonly holders: Shape[];
}

/** One value. It has no `node` if its string is wrong, or if only running the code would tell. */
export interface ValueShape extends Held {
  readonly kind: "value";
  readonly node?: Node;
}

export interface Field {
  readonly key: Span;
  readonly shape: Shape;
  /** Its key ends in `?`. */
  readonly optional: boolean;
}

export interface ObjectShape extends Held {
  readonly kind: "object";
  readonly fields: ReadonlyMap<string, Field>;
  /** It may have more fields than these, from an import or a computed key. */
  readonly open: boolean;
}

/** An array with one of `parts` in each row, or a value that is one of `parts`. */
export interface GroupShape extends Held {
  readonly kind: "array" | "either";
  readonly parts: readonly Shape[];
}

export type Shape = ValueShape | ObjectShape | GroupShape;

/** The shape of one value; without a node, of an unknown one. */
export const valueShape = (node?: Node): Shape => ({ kind: "value", node, holders: [] });

/** The shape of an array, or of a choice between definitions. */
export function groupShape(kind: GroupShape["kind"], parts: readonly Shape[]): Shape {
  const shape: Shape = { kind, parts, holders: [] };
  for (const part of parts) part.holders.push(shape);
  return shape;
}

/** The shape of an object with these fields. Of two with one name, the later wins. */
export function objectShape(fields: Iterable<readonly [string, Field]>, open: boolean): ObjectShape {
  const shape: ObjectShape = { kind: "object", fields: new Map(fields), open, holders: [] };
  for (const field of shape.fields.values()) field.shape.holders.push(shape);
  return shape;
}

/** An object with the fields of all of `parts`. A part that is not known to be an object leaves it open. */
export function mergedShape(parts: readonly Shape[]): ObjectShape {
  const fields = parts.flatMap((part) => (part.kind === "object" ? [...part.fields] : []));
  return objectShape(
    fields,
    parts.some((part) => part.kind !== "object" || part.open),
  );
}

/** As `mergedShape`, but where both sides have an object under one name, those are merged too. */
export function deeplyMergedShape(first: Shape, second: Shape): ObjectShape {
  const { fields, open } = mergedShape([first, second]);
  const joined = Array.from(fields, ([name, field]): [string, Field] => {
    const earlier = first.kind === "object" ? first.fields.get(name)?.shape : undefined;
    const isBoth = earlier?.kind === "object" && field.shape.kind === "object" && earlier !== field.shape;
    return [name, isBoth ? { ...field, shape: deeplyMergedShape(earlier, field.shape) } : field];
  });
  return objectShape(joined, open);
}
