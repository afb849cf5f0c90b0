import { opens } from "@reliant/core/tree";
import { isBlank, isData, isEqual, isFile, joinPath } from "@reliant/core/values";
import { keysOfName } from "./fieldNames";
import type { FieldNode } from "../store/fieldNode";
import type { Store } from "../store/store";
import { mayBe, variantsOf, variantsUnder } from "../schema/variants";
import { listOf, ValueType } from "../schema/valueType";
import { enteredValue, valueOfEntries } from "./readEntries";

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

/** A typed value as text that a server reads back the same in every language and zone. */
function entryFor(value: unknown, type: ValueType): string | File {
  if (isFile(value)) return value;
  if (value instanceof Date && !isNaN(+value))
    return value.toISOString().replace(type.kind === "date" ? "T00:00:00.000Z" : /$/, "");
  if (isData(value)) return JSON.stringify(value);
  const text = `${value ?? ""}`;
  // Three decimals would pass for a group of thousands, and four cannot.
  return typeof value === "number" && type.mayBe("number") && type.convert(text) !== value ? `${text}0` : text;
}

/** Whether a field is posted under its own name. A list of plain values is, unless its rows have names of their own. */
function isPostedWhole(field: FieldNode, posted: Map<string, Posted>): boolean {
  const { variants, raw, children } = field;
  if (!variants.opens)
    return !isData(raw) || mayBe(variants, "json") || (mayBe(variants, "object") && posted.has(field.name));
  if (!isData(raw)) return !isBlank(raw) || !field.inner || mayBe(variants, "array");
  if (!Array.isArray(raw)) return false;
  const holdsPlainRows =
    mayBe(variants, "array") && !variantsUnder(variants, "0").outcomes.some(({ node }) => opens(node));
  // A blank among entries of one name is no row.
  const rows = [...(children?.values() ?? [])];
  return holdsPlainRows && rows.every((row) => !posted.has(row.name) && !isBlank(row.raw) && !isData(row.raw));
}

/** The entries that a field needs in place of those of its controls, if these do not spell its value. */
function correctedEntries(
  store: Store,
  field: FieldNode,
  given: unknown[],
  isBound: boolean,
): (string | File)[] | undefined {
  const { locale, defaultLocale, origin } = store.settings;
  // Text is converted as the branch in force has it: a number in another would make 7 of "007".
  const variants = field.branch ? variantsOf([field.branch]) : field.variants;
  const onPage = new ValueType(variants, store.settings);
  const onServer = new ValueType(variants, { locale, defaultLocale, origin: { ...origin, dotInDoubt: true } });
  // What a kit posts is its own way of showing the value, which stays only if it reads the same anywhere.
  const readers = isBound ? [onServer] : [onServer, new ValueType(variants, {})];
  const meaning = (type: ValueType, value: unknown): unknown[] => {
    const rows = listOf(value).map((row) => type.convert(row));
    return type.isList || !type.mayBe("boolean") ? rows : rows.filter((row) => row !== false);
  };
  const { value } = field;
  const wanted = meaning(onPage, value);
  const received = valueOfEntries(field.variants, given.map(enteredValue));
  if (wanted.length) {
    const isRight = readers.every((reader) => isEqual(meaning(reader, received), wanted));
    return isRight ? undefined : wanted.map((row) => entryFor(row, onServer));
  }

  // A default fills what is missing and leaves a blank alone, and a row is there only if something of it is sent.
  const { hasDefault } = new ValueType(field.place ? variantsOf([field.place]) : variants, {});
  const isInRow = field.path.some((key) => typeof key === "number");
  const needsBlank = hasDefault ? value !== undefined : isInRow && !onPage.isList;
  const mayBeBlank = !hasDefault || needsBlank;
  if (given.length ? mayBeBlank && !meaning(onServer, received).length : !needsBlank) return undefined;
  return needsBlank ? [""] : [];
}

function postedByField(store: Store, data: FormData, names: PageNames): Map<string, Posted> {
  const posted = new Map<string, Posted>();
  for (const [name, value] of data) {
    const keys = keysOfName(store.root.variants, name);
    if (!keys?.length) continue;
    const field = joinPath(names.fieldKeys(keys));
    if (!posted.has(field)) posted.set(field, { names: new Set(), values: [] });
    posted.get(field)!.names.add(name);
    posted.get(field)!.values.push(value);
  }
  return posted;
}

/**
 * Makes `data` spell the form's values, so that `parseFormData` comes to the form's output. Entries that already do so
 * stay as their controls wrote them, and so do names that the schema lacks.
 */
export function completeEntries(store: Store, data: FormData, { names, isBound }: PostingPage): void {
  const unclaimed = postedByField(store, data, names);
  const corrections: [name: string, entries: (string | File)[]][] = [];
  const nameFor = (field: FieldNode): string => {
    const [ownName = names.postedName(field.path.map(String))] = unclaimed.get(field.name)?.names ?? [];
    return ownName;
  };
  /** Says whether anything is sent for the field. */
  const complete = (field: FieldNode): boolean => {
    if (field.parent && isPostedWhole(field, unclaimed)) {
      const given = unclaimed.get(field.name)?.values ?? [];
      const entries = correctedEntries(store, field, given, isBound(field.name));
      if (entries) corrections.push([nameFor(field), entries]);
      else unclaimed.delete(field.name);
      return (entries ?? given).length > 0;
    }
    if (!field.variants.opens) for (const key of Object.keys(field.raw ?? {})) store.tree.child(field, key);
    store.checker.settle();
    return Array.from(field.children?.values() ?? [], visit).includes(true);
  };
  const visit = (field: FieldNode): boolean => {
    const holder = field.parent?.inner?.node.kind;
    if (!field.active || field.isNoEntry) return false;
    if (complete(field)) return true;
    if (holder !== "array" && holder !== "record") return false;
    // A server learns of a row or an entry only from what is sent for it.
    corrections.push([nameFor(field), [""]]);
    return true;
  };
  store.change(() => visit(store.root));
  for (const posted of unclaimed.values()) for (const name of posted.names) data.delete(name);
  for (const [name, entries] of corrections) for (const entry of entries) data.append(name, entry);
}
