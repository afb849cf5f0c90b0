import { SchemaError } from "@reliant/core";
import type { Place } from "@reliant/core/checks";
import { keywordDocs } from "@reliant/core/language";
import { isFixed, opens, printCondition, printType, writtenBounds, type Node, type WhenNode } from "@reliant/core/tree";
import { joinPath } from "@reliant/core/values";
import { mayLack } from "../export/presence";
import { bare, ENDLESS_LAZY, hasCustomRule, isUniqueKey, MAX_LAZY_TARGETS, printDefault, targetOf } from "../roots";

/** One line of the table of fields. All of it is plain text. */
export interface FieldRow {
  readonly path: string;
  readonly label: string;
  readonly type: string;
  readonly required: string;
  readonly notes: string;
}

/** A type in the schema language, or in a word where that has no string for it. */
function typeOf(node: Node): string {
  const { members = [] } = node as { members?: Node[] };
  const inner = node.kind === "transform" ? typeOf(node.inner) : [...new Set(members.map(typeOf))].join("|");
  const name =
    node.kind === "keyword" ? node.name : node.kind === "standard" || node.kind === "lazy" ? "schema" : node.kind;
  return (printType(bare(node)) ?? (inner || name)) + (node.nullable ? "|null" : "");
}

function notesOf(place: Place): string[] {
  const { node, settings } = place;
  const notes = place.hint ? [place.hint] : [];
  if (node.computed) notes.push("Computed: what is sent for it is ignored.");
  else if (node.readOnly) notes.push("Read-only.");
  const titles = (node.kind === "array" ? node.item : place).optionLabels ?? {};
  for (const [value, title] of Object.entries(titles)) notes.push(`${value}: ${title}.`);
  if (node.kind === "keyword") {
    if (!/^(string|text|number|boolean|bool)$/.test(node.name)) notes.push(keywordDocs[node.name].summary);
    if (node.step) notes.push(`A multiple of ${node.step}.`);
    if (node.equals) notes.push(`The same as ${joinPath(node.equals)}.`);
    if (node.accept) notes.push(`Accepts ${node.accept.join(", ")}.`);
  }
  if (node.kind === "array" && !printType(bare(node))) {
    const { min, max } = writtenBounds(node);
    if (min || node.nonEmpty) notes.push(`Least number of items: ${min || 1}.`);
    if (max !== undefined) notes.push(`Greatest number of items: ${max}.`);
    if (node.unique) notes.push("No item may repeat.");
  }
  if (node.kind === "record" && !printType(bare(node))) notes.push(`Keys: ${typeOf(node.key)}.`);
  if (node.kind === "object" && settings.unknownKeys === "refuse") notes.push("No other keys are allowed.");
  if (node.kind === "standard") notes.push("Checked by a schema of another library.");
  const fallback = printDefault(place);
  if (node.default !== undefined) notes.push(fallback ? `Default: ${fallback}.` : "Has a default.");
  if (hasCustomRule(node)) notes.push("Has a custom rule.");
  if (isUniqueKey(node)) notes.push("No two rows may have the same value.");
  if (place.message) notes.push(`Message: ${JSON.stringify(place.message)}.`);
  if (node.options?.loose) notes.push("Text is converted.");
  return notes;
}

const conditionOf = ({ source, condition }: WhenNode): string =>
  source ?? printCondition(condition) ?? "a custom test passes";

/** A line for each field of a schema, and for each branch of a conditional one. */
export function fieldRows(root: Place): FieldRow[] {
  const rows: FieldRow[] = [];
  const described = new Map<Node, string>([[root.node, "the whole value"]]);

  function add(place: Place, path: string[], cases: string[], isListed: boolean): void {
    const { node, label = "" } = place;
    const row = (type: string, required: string, notes: string[], within = cases): void =>
      void rows.push({
        path: joinPath(path) || "(the value)",
        label,
        type,
        required,
        notes: [...within, ...notes].join(" "),
      });

    if (node.kind === "when") {
      const [when, unless] = ["When", "Unless"].map((word) => [...cases, `${word} ${conditionOf(node)}.`]);
      [when!, unless!].forEach((within, index) => {
        const branch = place.children[index];
        if (!branch) row("none", "no", ["Leave it out."], within);
        else if (isFixed(branch.node))
          row(typeOf(branch.node), "no", branch.node.optional ? [] : ["Filled in when missing."], within);
        else add(branch, path, within, true);
      });
      return;
    }
    const required = mayLack(place, { isOutput: false, isLimited: false }) ? "no" : "yes";
    if (node.kind === "lazy") {
      const target = targetOf(place);
      const earlier = described.get(target.node);
      if (earlier) return row(typeOf(target.node), required, [...notesOf(place), `The same as ${earlier}.`]);
      if (described.set(target.node, joinPath(path) || "the whole value").size > MAX_LAZY_TARGETS)
        throw new SchemaError(ENDLESS_LAZY);
      return add(place.children[0]!, path, cases, isListed);
    }

    const notes = notesOf(place);
    if (isListed || notes.length || node.kind !== "object") row(typeOf(node), required, notes);
    if (printType(bare(node))) return;
    place.children.forEach((child, index) => {
      if (opens(node))
        add(child, [...path, child.key ?? (node.kind === "tuple" ? `${index}` : "*")], cases, node.kind === "object");
      else if (!printType(bare(child.node)))
        add(child, path, node.kind === "union" ? [...cases, `In form ${index + 1}.`] : cases, false);
    });
  }

  add(root, [], [], false);
  return rows;
}
