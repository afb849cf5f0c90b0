import { tagOf, type Place } from "@reliant/core/checks";
import { MAX_DEPTH, opens } from "@reliant/core/tree";
import { isBlank, writeKey } from "@reliant/core/values";
import { isRowOf, mayBe, variantsUnder, type FieldVariants } from "../schema/variants";
import { enteredValue, valueOfEntries } from "./entries";
import { keysOfName } from "./fieldNames";
import { noteGroup } from "./notedGroups";
import { valueOfNote, type TypeNote } from "./typeNotes";

/** What a form has posted. */
export interface Post {
  readonly entries: readonly (readonly [name: string, entry: unknown])[];
  readonly notes: readonly (readonly [name: string, note: TypeNote])[];
}

/** What was sent under one name, and under the names below it. */
interface Branch {
  readonly variants: FieldVariants;
  readonly values: unknown[];
  note?: TypeNote;
  /** Whether it was sent under a name that ends in `[]`. */
  isBracketed?: boolean;
  below?: Map<string, Branch>;
}

function branchAt(root: Branch, keys: readonly string[]): Branch {
  return keys.reduce((branch, key) => {
    const below = (branch.below ??= new Map<string, Branch>());
    if (!below.has(key)) below.set(key, { variants: variantsUnder(branch.variants, key), values: [] });
    return below.get(key)!;
  }, root);
}

/** The rows that are sent under a list's own name. */
function rowsOf({ variants, values, isBracketed }: Branch, keepBlanks: boolean): unknown[] {
  // An empty list is sent as one blank by a file control, and by a page if the list is itself a row or an entry.
  const isRow = !isBracketed && variants.declared.every(({ key }) => key === undefined);
  const mayBeEmpty = values.length === 1 && (values[0] === undefined || isRow);
  return keepBlanks && !mayBeEmpty ? [...values] : values.filter((value) => !isBlank(value));
}

/** Whether this field picks the member of a union. That is done before a list's only row could stand for the value. */
const isTag = ({ parent, key }: Place): boolean =>
  parent?.parent?.node.kind === "union" && key !== undefined && tagOf(parent.parent)?.key === key;

function leafOf(branch: Branch, keepBlanks: boolean): unknown {
  const { variants, values, note } = branch;
  if (typeof note === "string" && values.length < 2) return valueOfNote(note, values[0]);
  if (!mayBe(variants, "array")) return valueOfEntries(variants, values);
  return values.length === 1 && variants.declared.some(isTag) ? values[0] : rowsOf(branch, keepBlanks);
}

/** The object or list under a name. `picked` is what the page says that it is, if it says so. */
function groupOf(branch: Branch, picked: Place | undefined, keepBlanks: boolean): object {
  const { variants, note, below } = branch;
  const entries = [...(below ?? [])];
  const kind = picked?.node.kind ?? note;
  if (kind === "object" || kind === "record" || !entries.every(([key]) => isRowOf(variants, key))) {
    const fields = {};
    for (const [key, field] of entries) writeKey(fields, key, valueOf(field, keepBlanks));
    return fields;
  }
  // Indexes only order the rows, and may be too large for a number. A tuple's are positions, which the schema bounds.
  entries.sort(([a], [b]) => a.length - b.length || (a < b ? -1 : 1));
  const hasPosition = (key: string): boolean =>
    variants.outcomes.some((place) => place.node.kind === "tuple" && place.child(key));
  const isTuple = (picked ? kind === "tuple" : !mayBe(variants, "array")) && entries.every(([key]) => hasPosition(key));
  const rows: unknown[] = [];
  for (const [key, row] of entries) rows[isTuple ? +key : rows.length] = valueOf(row, keepBlanks);
  return [...rows, ...rowsOf(branch, keepBlanks && !picked)];
}

function valueOf(branch: Branch, keepBlanks: boolean): unknown {
  const { variants, note, below } = branch;
  if (variants.declared.length && variants.declared.every(({ isComputed }) => isComputed)) return undefined;
  const noted = typeof note === "number" ? variants.outcomes[note] : undefined;
  const picked = noted && opens(noted.node) ? noted : undefined;
  if (!below && !picked) return leafOf(branch, keepBlanks);
  const group = groupOf(branch, picked, keepBlanks);
  if (picked) noteGroup(group, picked);
  return group;
}

/** The values that a post spells, as a page's store would hold them; none if a name goes too deep. */
export function decode(variants: FieldVariants, { entries, notes }: Post, keepBlanks: boolean): unknown {
  const root: Branch = { variants, values: [] };
  for (const [name, entry] of entries) {
    const keys = keysOfName(variants, name);
    if (!keys?.length) continue;
    if (keys.length > MAX_DEPTH) return undefined;
    const branch = branchAt(root, keys);
    branch.values.push(enteredValue(entry));
    branch.isBracketed ||= name.endsWith("[]");
  }
  for (const [name, note] of notes) {
    const keys = keysOfName(variants, name);
    if (!keys) continue;
    if (keys.length > MAX_DEPTH) return undefined;
    branchAt(root, keys).note = note;
  }
  if (root.below || typeof root.note === "number") return valueOf(root, keepBlanks);
  return mayBe(variants, "array") ? [] : {};
}
