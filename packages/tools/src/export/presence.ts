import type { Place } from "@reliant/core/checks";
import { choicesOf, isFixed, keywordOf, mayBeMissing, type Node } from "@reliant/core/tree";
import { targetOf } from "../roots";
import { all, among, any, objectFrom, type Draft } from "./logic";
import type { Mode } from "./scalars";

/** What a field comes to: the schema of a value that is there, and whether it may be missing. */
export interface Presence {
  readonly value: Draft;
  readonly missing: boolean;
}

/** The same demand, made of the object that holds the field under `key`. */
export const underKey = (key: string, { value, missing }: Presence): Draft =>
  all(value === true || { properties: objectFrom([[key, value]]) }, missing || { required: [key] });

/** The same demand, made of the array that holds the field at `index`. */
export const underIndex = (index: number, { value, missing }: Presence): Draft =>
  all(
    value === true || { prefixItems: [...Array<Draft>(index).fill(true), value] },
    missing || { minItems: index + 1 },
  );

/** Whether this is the input of a computed field, which may be anything. */
export const isIgnored = ({ node }: Place, { isOutput }: Mode): boolean => !!node.computed && !isOutput;

/** Whether a field may be missing, under any outcome of its conditions. */
export function mayLack(place: Place, mode: Mode, seen: unknown[] = []): boolean {
  const { node, children } = place;
  const below = (child: Place): boolean => mayLack(child, mode, [...seen, node]);
  if (isIgnored(place, mode) || (node.default !== undefined && !mode.isOutput)) return true;
  if (node.kind === "standard" || (node.kind === "transform" && mode.isOutput)) return true;
  if (mayBeMissing(node)) return node.default === undefined;
  if (node.kind === "lazy") return !seen.includes(node) && below(targetOf(place));
  if (node.kind === "when")
    return !node.whenFalse || children.some((branch) => (isFixed(branch.node) && !mode.isOutput) || below(branch));
  return (node.kind === "transform" || (node.kind === "union" && !choicesOf(node))) && children.some(below);
}

/** Whether a valid value of `node` comes out as it went in, unless text is converted. */
export const isOwnOutput = (node: Node): boolean =>
  node.kind === "constant" ||
  (["string", "number", "boolean"].includes(`${keywordOf(node)?.type}`) && !keywordOf(node)!.trims);

/** What a `loose` schema counts as saying nothing. */
export const blank = (): Draft => any({ type: "null" }, { type: "string", pattern: "^\\s*$" });

/** The values that a `loose` schema takes as they are, at a place that is no condition or wrapper. */
export function unconverted({ node }: Place): Draft {
  const choices = choicesOf(node);
  if (choices) return among(choices.filter((choice) => choice !== null && `${choice}`.trim()));
  const { type = node.kind, format } = keywordOf(node) ?? {};
  if (type === "string") return !format && { type, pattern: "\\S" };
  if (type === "array" || type === "tuple") return { type: "array" };
  if (type === "object" || type === "record") return { type: "object" };
  return (type === "number" || type === "boolean") && { type };
}
