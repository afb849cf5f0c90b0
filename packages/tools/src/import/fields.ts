import { anywhere, choicesOf, keywordOf, mapChildren, mayBeMissing, type Node } from "@reliant/core/tree";
import { copy, isContainer, isEqual } from "@reliant/core/values";
import { withOnBlank } from "../saved/checks/inputs";
import { notesOf } from "./annotations";
import { flatten, isFalse, type Part } from "./document";
import type { Converter } from "./nodes";

/** Whether a node may be of a recursive type. */
export const holdsLazy = /* @__PURE__ */ anywhere((node) => node.kind === "lazy");

/** A copy of `node` with the first `default` of `parts` that passes them all. Documents often have others, such as `null`. */
export function withDefault(node: Node, parts: Part[], converter: Converter): Node {
  const isUsable = (value: unknown): boolean =>
    // A default that holds a value of its own type would be filled in without end.
    !(isContainer(value) && JSON.stringify(value).includes("{") && holdsLazy(node)) &&
    parts.every((part) => converter.subschemaOf(part).accepts(value));
  const value = notesOf(parts, "default").find(isUsable);
  return value === undefined ? node : { ...node, default: copy(value) };
}

/** A copy of a group whose default is that of its fields, if they have some and `isUsable` agrees. */
function withDefaultsOfFields(node: Node, isUsable: (value: object) => boolean): Node {
  if (node.kind !== "object" || node.default !== undefined) return node;
  const entries = [...node.fields].flatMap(([key, field]) =>
    field.default === undefined ? [] : [[key, field.default]],
  );
  const value = Object.fromEntries(entries);
  return entries.length && isUsable(value) ? { ...node, default: value } : node;
}

/** Whether a form draws a checkbox for `node`, and makes `false` of one that is not ticked. */
export const isBox = (node: Node): boolean => keywordOf(node)?.type === "boolean";

function filledIn(node: Node): Node {
  if (node.kind === "union") return mapChildren(node, filledIn);
  return node.kind === "keyword" && keywordOf(node)!.type === "string" ? { ...node, nonEmpty: true } : node;
}

const isUnconditional = (part: Part): boolean => !!part.isUnconditional;

function makesValueOfBlank(node: Node): boolean {
  if (node.adapt || isBox(node)) return false;
  if (node.kind === "union" && node.members.some(makesValueOfBlank)) return true;
  if (node.kind === "keyword") return !!node.nullable || (node.name === "string" && !node.nonEmpty);
  // A group with a required field has that field's issue.
  if (node.kind === "object") return [...node.fields.values()].every((field) => mayBeMissing(field) || isBox(field));
  return node.kind === "array" || (!!node.nullable && !!choicesOf(node));
}

/** The schemas among `parts` that require `key`. */
export const requirersOf = (parts: Part[], key: string): Part[] =>
  parts.filter(({ values }) => (values.required as string[] | undefined)?.includes(key));

/** How a field stands in its object. */
export interface Standing {
  /** The schemas of the object that require the key. */
  readonly requirers: Part[];
  /** The object asks whether this key is there. */
  readonly isPresenceTested: boolean;
  /** The field is conditional, and this is one of its branches. */
  readonly isBranch?: boolean;
}

/** The node of an object's field, from that of its value, which must pass `parts`. */
export function asField(node: Node, parts: Part[], standing: Standing, converter: Converter): Node {
  const { requirers, isPresenceTested, isBranch } = standing;
  // A form starts the fields of a group from their defaults only where that group is always there, or has a default.
  if (requirers.length) {
    const required = converter.forForm ? withDefaultsOfFields(filledIn(node), () => !!isBranch) : node;
    // A branch that asks for an optional field would get nothing, if that field's blank were now sent as a value.
    const isAskedByBranch = parts.some(isUnconditional) && !requirers.some(isUnconditional);
    return isAskedByBranch && makesValueOfBlank(required) ? withOnBlank(required, "refuse") : required;
  }
  const isValid = (value: object): boolean => parts.every((part) => converter.subschemaOf(part).accepts(value));
  const optional = { ...withDefaultsOfFields(node, (value) => !isPresenceTested && isValid(value)), optional: true };
  const refusesFalse = isBox(node)
    ? isPresenceTested || flatten(parts).some(isFalse)
    : isEqual(choicesOf(node), [true]);
  return refusesFalse ? withOnBlank({ ...optional, default: node.default || undefined }, "omit") : optional;
}
