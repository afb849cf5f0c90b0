import type { Place } from "@reliant/core/checks";
import { mayBeMissing, opens } from "@reliant/core/tree";
import { isBlank, isData, isEqual, joinPath } from "@reliant/core/values";
import { isLoneRow } from "../schema/loneRows";
import { isRowOf, mayBe, nodeWithDefault, variantsUnder } from "../schema/variants";
import type { FieldNode } from "../store/fieldNode";
import type { Store } from "../store/store";
import { encodeField, needsExactValue, variantsInForce } from "./encodeField";
import { enteredValue, valueOfEntries } from "./entries";
import { keysOfName } from "./fieldNames";
import { noteOf, NOTES_ENTRY, type TypeNote } from "./typeNotes";

/** How a page names its controls, where that is not as the form names its fields. */
export interface PageNames {
  /** The path of the field whose name spells `keys`. */
  fieldKeys(keys: readonly string[]): readonly string[];
  /** The name to post a field under. */
  postedName(keys: readonly string[]): string;
}

/** What posting needs to know of a page. */
export interface PostingPage {
  readonly names: PageNames;
  /** Whether a field has a native control that shows the store's text. */
  isBound(name: string): boolean;
}

/** What the controls gave for one field. */
interface Posted {
  readonly names: Set<string>;
  readonly values: unknown[];
}

function postedByField(store: Store, data: FormData, names: PageNames): Map<string, Posted> {
  const posted = new Map<string, Posted>();
  for (const [name, value] of data) {
    const keys = keysOfName(store.root.variants, name);
    if (!keys?.length) continue;
    const field = joinPath(names.fieldKeys(keys));
    if (!posted.has(field)) posted.set(field, { names: new Set(), values: [] });
    posted.get(field)!.names.add(name);
    posted.get(field)!.values.push(enteredValue(value));
  }
  return posted;
}

/** Whether a field is posted under its own name. A list of plain values is, unless a row needs a name of its own. */
function isPostedWhole(field: FieldNode, posted: Map<string, Posted>): boolean {
  const { variants, raw, children, place, inner, name } = field;
  // A blank among entries of one name is no row. A row that is not text, or has a dot, may need a note.
  const isPlain = (row: FieldNode): boolean =>
    !posted.has(row.name) &&
    !isBlank(row.raw) &&
    !isData(row.raw) &&
    (!needsExactValue(row) || (typeof row.raw === "string" && !/\.\d/.test(row.raw)));
  if (inner) {
    const rows = Array.isArray(raw) ? [...(children?.values() ?? [])] : [];
    return (
      inner.node.kind === "array" && (!isData(raw) || (!variantsUnder(variants, "0").opens && rows.every(isPlain)))
    );
  }
  if (!isData(raw)) return true;
  if (!place) return false;
  // Data that the schema says nothing about goes as JSON, if a control or another branch has a claim on its name.
  const inForce = variantsInForce(field);
  if (inForce.free) return variants.opens || mayBe(inForce, "json") || (mayBe(inForce, "object") && posted.has(name));
  return isLoneRow(raw);
}

/** Whether a server could take a group for another member of its union, for a list, or for absent. */
function mayBeMistaken(field: FieldNode, inner: Place, looksBlank: boolean): boolean {
  const { variants } = field;
  const { declared, outcomes } = variantsInForce(field);
  if (inner !== outcomes.find(({ node }) => opens(node))) return true;
  if (inner.node.kind === "array") return outcomes.length > 1;
  const isOptional = declared.some(({ node }) => mayBeMissing(node) || node.nullable);
  return (looksBlank && isOptional) || (isRowOf(variants, "0") && variants.outcomes.length > 1);
}

/**
 * Makes `data` spell the form's values, so that `parseFormData` comes to the form's output. Entries that already do so
 * stay as their controls wrote them, and so do names that the schema lacks.
 */
export function completeEntries(store: Store, data: FormData, { names, isBound }: PostingPage): void {
  const unclaimed = postedByField(store, data, names);
  const corrections: [name: string, entries: (string | File)[]][] = [];
  const notes = new Map<string, TypeNote>();
  // Counts of the fields so far: those with a value that is not sent, those that are sent with something in them,
  // and those of the latter that have no condition.
  let [leftOut, filled, surelyFilled] = [0, 0, 0];

  const nameFor = (field: FieldNode): string => {
    const [ownName = names.postedName(field.path.map(String))] = unclaimed.get(field.name)?.names ?? [];
    return ownName;
  };
  const note = (field: FieldNode, type: TypeNote): unknown => field.absent || notes.set(nameFor(field), type);

  function completeValue(field: FieldNode): boolean {
    const { name, variants, place, raw } = field;
    const given = unclaimed.get(name)?.values ?? [];
    const [value, corrected] = encodeField(field, given, isBound(name), store.settings);
    const sent = corrected ?? given;
    const received = sent.length ? valueOfEntries(variants, sent) : undefined;
    if (!sent.every(isBlank)) {
      filled++;
      if (place?.node.kind !== "when") surelyFilled++;
    }

    const isAlike = isEqual(received, value) || (place && isBlank(received) && isBlank(value));
    if (isData(raw) && variants.opens && variantsInForce(field).free && !field.inner) note(field, "json");
    else if (!isAlike && needsExactValue(field)) note(field, noteOf(value));
    if (corrected) corrections.push([nameFor(field), corrected]);
    else unclaimed.delete(name);
    return sent.length > 0;
  }

  function completeGroup(field: FieldNode): boolean {
    const { variants, inner, value } = field;
    for (const key of Object.keys(value ?? {})) store.tree.child(field, key);
    store.checker.settle();
    const before = { leftOut, filled, surelyFilled };
    const isSent = Array.from(field.children?.values() ?? [], complete).includes(true);
    // Whether an optional group is blank can turn on a field that is left out, or on one that has a condition.
    const looksBlank = leftOut > before.leftOut ? surelyFilled === before.surelyFilled : filled === before.filled;
    if (!inner) note(field, noteOf(value));
    else if (mayBeMistaken(field, inner, looksBlank)) note(field, variants.outcomes.indexOf(inner));
    return isSent;
  }

  /** Says whether anything is sent for the field. */
  function complete(field: FieldNode): boolean {
    const { parent, key, raw, variants } = field;
    const holder = parent?.inner?.node.kind;
    // The output of a tuple is as long as its input, where its last positions are optional.
    const isEmptyPosition = holder === "tuple" && field.output === undefined;
    if (!field.active || field.isNoEntry || (isEmptyPosition && +key >= parent!.length)) {
      if (raw !== undefined) leftOut++;
      return false;
    }
    // A server works out a computed field itself.
    if (field.place?.isComputed) unclaimed.delete(field.name);
    else if (parent && isPostedWhole(field, unclaimed) ? completeValue(field) : completeGroup(field)) return true;
    if (holder !== "array" && holder !== "record" && (!isEmptyPosition || parent!.absent)) return false;

    // A server learns of a row or an entry only from what is sent for it. A note keeps that blank from being taken
    // for an empty list, or for a cleared control.
    corrections.push([nameFor(field), [""]]);
    const mayBeMisread = mayBe(variants, "array") ? variants.outcomes.length > 1 : nodeWithDefault(variants);
    if (mayBeMisread && isBlank(raw)) note(field, noteOf(raw));
    return true;
  }

  store.change(() => complete(store.root));
  for (const posted of unclaimed.values()) for (const name of posted.names) data.delete(name);
  for (const [name, entries] of corrections) for (const entry of entries) data.append(name, entry);
  if (notes.size) data.append(NOTES_ENTRY, JSON.stringify(Object.fromEntries(notes)));
}
