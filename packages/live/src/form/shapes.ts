import {
  defaultOf,
  isBlank,
  isComparedWithSecret,
  isFixed,
  isSecretKey,
  keywordOf,
  MAX_DEPTH,
  mayBeMissing,
  opens,
  outcomesOf,
  readKey,
  SchemaError,
  treeOf,
  writeKey,
  type Node,
  type Place,
} from "@reliant/core";
import { familyOf } from "./family";

/** All that one field may be, whatever the values: a place for each branch and member. None inside unchecked data. */
export interface Shape {
  /** The field where it is declared, and the branches, members and wrapped nodes below that. */
  readonly declared: readonly Place[];
  readonly outcomes: readonly Place[];
  /** It may have declared fields or rows. */
  readonly opens: boolean;
  /** It may hold data that the schema says nothing about, so any key leads somewhere. */
  readonly free: boolean;
}

const freeFamilies = ["any", "unknown", "json", "standard"];

/** The shape of a field that is declared at any of these places. */
export function shapeOf(declared: readonly Place[], insideFreeData = false): Shape {
  // The members of a recursive union lead to the same places, which would otherwise double with each level.
  const outcomes = [...new Set(declared.flatMap(outcomesOf))];
  const isFree = (place: Place): boolean =>
    freeFamilies.includes(familyOf(place)) ||
    (familyOf(place) === "object" && (place.node.kind === "keyword" || place.settings.unknownKeys === "keep"));
  return {
    declared,
    outcomes,
    opens: outcomes.some(({ node }) => opens(node)),
    free: insideFreeData || outcomes.some(isFree),
  };
}

/** Nearly every field is declared once, and all rows of a list at the same place. */
const soleShapes = new WeakMap<Place, Shape>();

/** The shape of what stands under `key`. */
export function shapeUnder({ outcomes, free }: Shape, key: string): Shape {
  const sole = outcomes.length === 1 ? outcomes[0]!.child(key) : undefined;
  if (sole) return soleShapes.get(sole) ?? soleShapes.set(sole, shapeOf([sole])).get(sole)!;
  const declared = outcomes.flatMap((place) => place.child(key) ?? []);
  return shapeOf(declared, free && !declared.length);
}

/** Whether the schema has such a field. */
export const exists = (shape: Shape): boolean => shape.free || shape.outcomes.length > 0;

/** Whether a field may be of this family, such as `"array"` or `"boolean"`. */
export const mayBe = (shape: Shape, family: string): boolean =>
  shape.outcomes.some((place) => familyOf(place) === family);

/** Whether `key` is a row of this field. Only inside unchecked data does the look of the key decide. */
export const isRowOf = (shape: Shape, key: string): boolean =>
  /^(0|[1-9]\d*)$/.test(key) && (shape.opens ? mayBe(shape, "array") || mayBe(shape, "tuple") : true);

/** Whether the value under `key` must not go back to a page. */
export const isSecret = (shape: Shape, key: string): boolean =>
  isSecretKey(key) ||
  [...shape.declared, ...shape.outcomes].some(({ node }) => !shape.opens && isComparedWithSecret(node)) ||
  shape.outcomes.some(({ settings, node }) => settings.secret || keywordOf(node)?.code === "invalid_password");

/** The place that says most about a field: the first in which it is active. */
export const mainOutcome = ({ outcomes }: Shape): Place | undefined =>
  outcomes.find(({ node }) => !isFixed(node)) ?? outcomes[0];

/** The node that gives a field its default, if it has one. */
export const nodeWithDefault = (shape: Shape): Node | undefined =>
  [...shape.declared, mainOutcome(shape)].find((place) => place?.node.default !== undefined)?.node;

/** The tree of what somebody gave as a schema. */
export function schemaTree(schema: unknown): Node {
  const node = treeOf(schema);
  if (node) return node;
  throw new SchemaError(
    "~standard" in Object(schema)
      ? "This is a schema of another library: wrap it in fromStandard(…)"
      : "Expected a schema: wrap a definition in Interface(…)",
  );
}

/** Each row of a form is a tree of cells, which costs far more than its data. A server takes no more entries either. */
const MAX_ROWS = 100_000;

/** Refuses a list that is too long for a form. */
export function checkRowCount(count: number): void {
  if (count > MAX_ROWS) throw new RangeError(`A list in a form can have ${MAX_ROWS} rows, and this one has ${count}`);
}

/**
 * The store's own copy of a value: whatever the schema declares is copied, and the rest kept as it is.
 * With `seed`, missing fields get their defaults, so that controls show them.
 */
export function adopt(value: unknown, shape: Shape, seed?: boolean, depth = 0): unknown {
  const sole = shape.outcomes.length === 1 ? shape.outcomes[0] : undefined;
  const filled = seed && value === undefined && nodeWithDefault(shape);
  if (filled) value = defaultOf(filled);
  if (!shape.opens) return value;
  if (depth > MAX_DEPTH) throw new RangeError("The value is circular, or nested too deeply");
  const adoptUnder = (key: string): unknown => adopt(readKey(value, key), shapeUnder(shape, key), seed, depth + 1);
  if (Array.isArray(value)) {
    checkRowCount(value.length);
    return Array.from(value, (_, index) => adoptUnder(`${index}`));
  }

  const missing = isBlank(value);
  // Defaults inside an optional object would make it present.
  const seedsInside =
    seed &&
    sole?.node.kind === "object" &&
    ![...shape.declared, sole].some(({ node }) => mayBeMissing(node) || node.nullable || node.kind === "when");
  if (missing ? !seedsInside : Object.prototype.toString.call(value) !== "[object Object]") return value;
  const own = {};
  const declared = shape.outcomes.flatMap(({ node }) => (node.kind === "object" ? [...node.fields.keys()] : []));
  for (const key of new Set([...declared, ...Object.keys(missing ? own : (value as object))])) {
    const entry = adoptUnder(key);
    if (entry !== undefined) writeKey(own, key, entry);
  }
  return missing && !Object.keys(own).length ? value : own;
}
