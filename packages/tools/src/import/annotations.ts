import { rootPlace, tagOf } from "@reliant/core/checks";
import { choicesOf, type Node } from "@reliant/core/tree";
import { readKey } from "@reliant/core/values";
import { splitDescription } from "../descriptions";
import { flatten, type Part } from "./document";
import { valuesOf } from "./nodes";

/** What `parts` note under a keyword that demands nothing, the nearest first. */
export const notesOf = (parts: Part[], keyword: string): unknown[] =>
  parts.flatMap(({ notes }) => (notes[keyword] === undefined ? [] : [notes[keyword]]));

const isText = (note: unknown): note is string => typeof note === "string" && note !== "";

const textOf = (parts: Part[], keyword: string): string | undefined => notesOf(parts, keyword).find(isText);

/** The values that `parts` allow, if they list some. */
export const listedIn = (parts: Part[]): unknown[] | undefined =>
  [...valuesOf<unknown>(parts, "const").map((value) => [value]), ...valuesOf<unknown[]>(parts, "enum")][0];

const membersOf = ({ anyOf = [], oneOf = [] }: Part): Part[] => [...anyOf, ...oneOf];

/** The first title of each value wins. */
function labelsFrom(titles: (readonly [value: unknown, title: unknown])[]): Pick<Node, "optionLabels"> {
  const entries = titles.flatMap(([value, title]) =>
    isText(title) && typeof value !== "object" ? [[`${value}`, title]] : [],
  );
  return entries.length ? { optionLabels: Object.fromEntries(entries.reverse()) } : {};
}

/** The titles of a choice: those of members that allow one value, and `enumNames` as react-jsonschema-form has them. */
function optionLabelsOf(parts: Part[]): Pick<Node, "optionLabels"> {
  const titles: [unknown, unknown][] = [];
  const found = new Set(parts);
  // The set grows as it is walked.
  for (const part of found) {
    const listed = (part.values.enum ?? []) as unknown[];
    listed.forEach((value, index) => titles.push([value, readKey(part.notes.enumNames, index)]));
    for (const member of membersOf(part)) {
      const own = flatten([member]);
      const values = listedIn(own);
      if (values?.length === 1) titles.push([values[0], textOf(own, "title")]);
      for (const inner of own) found.add(inner);
    }
  }
  return labelsFrom(titles);
}

/** A copy of `node` with what `parts` tell a person about it. */
export function annotated(node: Node, parts: Part[]): Node {
  const [label, hint] = [textOf(parts, "title"), splitDescription(textOf(parts, "description")).hint];
  const notes = {
    ...(label && { label }),
    ...(hint && { hint }),
    ...(notesOf(parts, "readOnly").includes(true) && { readOnly: true }),
    ...optionLabelsOf(parts),
  };
  return Object.keys(notes).length ? { ...node, ...notes } : node;
}

/** The titles of a tag's values, from those of the members that each value alone picks. */
export const tagLabelsOf = (
  members: readonly (readonly [parts: Part[], values: unknown[]])[],
): Pick<Node, "optionLabels"> =>
  labelsFrom(
    members.flatMap(([parts, values]) => (values.length === 1 ? [[values[0], textOf(parts, "title")] as const] : [])),
  );

/** The leaves of each of `members`. If a field tells them apart, its choices get the members' titles. */
export function withTagTitles(members: Part[], leavesOfEach: Node[][]): Node[] {
  const leaves = leavesOfEach.flat();
  const titles = members.map((member) => textOf(flatten([member]), "title"));
  const key =
    leaves.length > 1 && titles.some(Boolean) ? tagOf(rootPlace({ kind: "union", members: leaves }))?.key : undefined;
  if (key === undefined) return leaves;
  const tagIn = (leaf: Node): Node | undefined => (leaf.kind === "object" ? leaf.fields.get(key) : undefined);
  const valuesIn = (own: Node[]): unknown[] =>
    own.flatMap((leaf) => tagIn(leaf) ?? []).flatMap((tag) => choicesOf(tag) ?? []);
  const labels = tagLabelsOf(members.map((member, index) => [flatten([member]), valuesIn(leavesOfEach[index]!)]));
  return leaves.map((leaf) => {
    const tag = tagIn(leaf);
    return tag && leaf.kind === "object"
      ? { ...leaf, fields: new Map(leaf.fields).set(key, { ...labels, ...tag }) }
      : leaf;
  });
}
