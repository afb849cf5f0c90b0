import { outcomesOf, type Place } from "@reliant/core/checks";
import { choicesOf, hasMovingBound, isFixed, isScoped, keywordOf, opens, type Node } from "@reliant/core/tree";
import { isData, joinPath } from "@reliant/core/values";
import type { FieldConstraints, FieldFormat, FieldKind } from "../types";
import type { FieldVariants } from "./variants";

/** What the schema says about a field, for whoever builds its control. */
export interface Description {
  readonly kind: FieldKind;
  readonly options: readonly unknown[] | undefined;
  readonly optionLabels?: Place["optionLabels"];
  readonly constraints: FieldConstraints;
  /** The type whose bounds come from the clock or from another field, if there is one. */
  readonly movingBounds?: Place | undefined;
}

/** Where a field is declared under the current values, and the branch that its conditions chose. */
export interface InForce {
  readonly place: Place | undefined;
  readonly branch: Place | undefined;
  readonly active: boolean;
}

const formatKinds = ["email", "url", "phone", "password", "date", "time"];

function kindOf({ node, settings }: Place): FieldKind {
  if (choicesOf(node)) return "choice";
  if (opens(node)) return node.kind === "array" || node.kind === "tuple" ? "array" : "object";
  if (node.kind !== "keyword") return "unknown";
  if (node.input) return node.input;
  const { type, code } = keywordOf(node)!;
  if (node.equals && settings.secret && type === "string" && !code) return "password";
  if (type === "date") return node.name === "date" ? "date" : "datetime";
  const kind = formatKinds.find((format) => code === `invalid_${format}`) ?? type;
  return kind === "any" || kind === "null" ? "unknown" : (kind as FieldKind);
}

/** The limits that a type states. */
export function constraintsOf(node: Node): FieldConstraints {
  if (node.kind !== "keyword" && node.kind !== "array") return {};
  const { min, max, step, pattern, accept } = node as FieldConstraints;
  const stated = Object.entries({ min, max, step, pattern, accept, integer: keywordOf(node)?.whole });
  return Object.fromEntries(stated.filter(([, value]) => value !== undefined));
}

/** The place that has a field's type, past any conditions and wrappers. A union stays whole. */
function typedPlace(place: Place): Place {
  const { node, children } = place;
  if (node.kind !== "when" && node.kind !== "lazy" && node.kind !== "transform") return place;
  const typed = children.map(typedPlace);
  return typed.find((branch) => !isFixed(branch.node)) ?? typed[0]!;
}

const firstFields = new WeakMap<Place["settings"], Map<Node, Place>>();

/** Fields with the same type string share a node. Unless that looks at other fields, the first answers for all. */
export function firstAlike(place: Place): Place {
  const { node, settings, key } = place;
  if (key === undefined || isScoped(node)) return place;
  const byNode = firstFields.get(settings) ?? firstFields.set(settings, new Map()).get(settings)!;
  return byNode.get(node) ?? byNode.set(node, place).get(node)!;
}

const descriptions = new WeakMap<Place, Description>();
const undeclared: Description = { kind: "unknown", options: undefined, constraints: {} };

/** Describes a field as its conditions have it now; an inactive one, as it would be if it were active. */
export function describe(variants: FieldVariants, field?: InForce): Description {
  const current = field?.active ? field.branch : undefined;
  // The field that tells the objects of a union apart has a constant in each, and offers them all.
  if (
    variants.outcomes.length > 1 &&
    variants.declared.length > 1 &&
    variants.outcomes.every(({ node }) => isFixed(node))
  ) {
    const titles = variants.outcomes.map(({ optionLabels }) => optionLabels).filter(Boolean);
    return {
      kind: "choice",
      optionLabels: titles.length ? Object.assign({}, ...titles) : undefined,
      options: [...new Set(variants.outcomes.flatMap(({ node }) => choicesOf(node)))],
      constraints: {},
    };
  }
  const declared = current ?? field?.place ?? variants.declared[0];
  if (!declared) return undeclared;
  const first = firstAlike(declared);
  if (!descriptions.has(first)) {
    const place = typedPlace(first);
    const kinds = new Set(outcomesOf(place).map(kindOf));
    const choice = place.node.kind === "array" ? typedPlace(place.children[0]!) : place;
    descriptions.set(first, {
      kind: kinds.size > 1 ? "unknown" : [...kinds][0]!,
      options: choicesOf(choice.node),
      optionLabels: choice.optionLabels,
      constraints: constraintsOf(place.node),
      movingBounds: hasMovingBound(place.node) ? place : undefined,
    });
  }
  return descriptions.get(first)!;
}

function formatAt(place: Place): FieldFormat | undefined {
  const typed = typedPlace(place);
  const nodes = outcomesOf(typed).map(({ node }) => node);
  const has = (kind: Node["kind"]): boolean => nodes.some((node) => node.kind === kind);
  if (has("array")) return "list";
  if (has("object")) return nodes.every(opens) ? "group" : "mixed";
  if (has("tuple")) return "tuple";
  if (has("record")) return "record";
  const { node, settings } = typed;
  if (node.kind !== "keyword" || keywordOf(node)!.type !== "string") return undefined;
  return settings.secret ? "secret" : node.name;
}

const formats = new WeakMap<Place, FieldFormat | undefined>();

/** A field's format under its conditions. That of a union stays the same, whichever member the value picks. */
export function formatOf(variants: FieldVariants, field?: InForce): FieldFormat | undefined {
  const declared = field?.place ?? variants.declared[0];
  const place = (declared?.node.kind === "when" && field?.active && field.branch) || declared;
  if (!place) return undefined;
  const first = firstAlike(place);
  if (!formats.has(first)) formats.set(first, formatAt(first));
  return formats.get(first);
}

/** The names of a group's fields in the order declared, or of the rows or entries that it holds. */
export function fieldNamesIn(keys: readonly string[], { outcomes }: FieldVariants, value: unknown): string[] {
  const inside = outcomes.flatMap(({ node, children }) => {
    if (node.kind === "object") return [...node.fields.keys()];
    if (node.kind === "tuple") return Object.keys(children);
    return opens(node) && isData(value) ? Object.keys(value) : [];
  });
  return Array.from(new Set(inside), (key) => joinPath([...keys, key]));
}

/** The last name in a path as words, for a field without a label: `firstName` is "First name". */
export function wordsOf(keys: readonly string[]): string {
  const name = keys.filter((key) => !/^\d+$/.test(key)).pop() ?? keys.join(" ");
  const words = name
    .replace(/(?<=[a-z\d])[A-Z](?![A-Z])/g, (capital) => ` ${capital.toLowerCase()}`)
    .replace(/[_-]+/g, " ");
  return words.charAt(0).toUpperCase() + words.slice(1);
}
