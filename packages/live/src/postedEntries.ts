import { isBlank, isData, isEqual, isFile, joinPath, opens } from "@reliant/core";
import { keysOfName } from "./fieldNames";
import type { Cell } from "./form/cell";
import type { Form } from "./form/form";
import { mayBe, shapeOf, shapeUnder } from "./form/shapes";
import { listOf, ValueType } from "./form/valueType";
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

/** Whether a cell is posted under its own name. A list of plain values is, unless its rows have names of their own. */
function isPostedWhole(cell: Cell, posted: Map<string, Posted>): boolean {
  const { shape, raw, children } = cell;
  if (!shape.opens) return !isData(raw) || mayBe(shape, "json") || (mayBe(shape, "object") && posted.has(cell.name));
  if (!isData(raw)) return !isBlank(raw) || !cell.inner || mayBe(shape, "array");
  if (!Array.isArray(raw)) return false;
  const holdsPlainRows = mayBe(shape, "array") && !shapeUnder(shape, "0").outcomes.some(({ node }) => opens(node));
  // A blank among entries of one name is no row.
  const rows = [...(children?.values() ?? [])];
  return holdsPlainRows && rows.every((row) => !posted.has(row.name) && !isBlank(row.raw) && !isData(row.raw));
}

/** The entries that a field needs in place of those of its controls, if these do not spell its value. */
function correctedEntries(form: Form, cell: Cell, given: unknown[], isBound: boolean): (string | File)[] | undefined {
  const { locale, defaultLocale, origin } = form.graph;
  // Text is converted as the branch in force has it: a number in another would make 7 of "007".
  const shape = cell.branch ? shapeOf([cell.branch]) : cell.shape;
  const onPage = new ValueType(shape, form.graph);
  const onServer = new ValueType(shape, { locale, defaultLocale, origin: { ...origin, dotInDoubt: true } });
  // What a kit posts is its own way of showing the value, which stays only if it reads the same anywhere.
  const readers = isBound ? [onServer] : [onServer, new ValueType(shape, {})];
  const meaning = (type: ValueType, value: unknown): unknown[] => {
    const rows = listOf(value).map((row) => type.convert(row));
    return type.isList || !type.mayBe("boolean") ? rows : rows.filter((row) => row !== false);
  };
  const { value } = cell;
  const wanted = meaning(onPage, value);
  const received = valueOfEntries(cell.shape, given.map(enteredValue));
  if (wanted.length) {
    const isRight = readers.every((reader) => isEqual(meaning(reader, received), wanted));
    return isRight ? undefined : wanted.map((row) => entryFor(row, onServer));
  }

  // A default fills what is missing and leaves a blank alone, and a row is there only if something of it is sent.
  const { hasDefault } = new ValueType(cell.place ? shapeOf([cell.place]) : shape, {});
  const isInRow = cell.path.some((key) => typeof key === "number");
  const needsBlank = hasDefault ? value !== undefined : isInRow && !onPage.isList;
  const mayBeBlank = !hasDefault || needsBlank;
  if (given.length ? mayBeBlank && !meaning(onServer, received).length : !needsBlank) return undefined;
  return needsBlank ? [""] : [];
}

function postedByField(form: Form, data: FormData, names: PageNames): Map<string, Posted> {
  const posted = new Map<string, Posted>();
  for (const [name, value] of data) {
    const keys = keysOfName(form.root.shape, name);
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
export function completeEntries(form: Form, data: FormData, { names, isBound }: PostingPage): void {
  const unclaimed = postedByField(form, data, names);
  const corrections: [name: string, entries: (string | File)[]][] = [];
  const nameFor = (cell: Cell): string => {
    const [ownName = names.postedName(cell.path.map(String))] = unclaimed.get(cell.name)?.names ?? [];
    return ownName;
  };
  /** Says whether anything is sent for the cell. */
  const complete = (cell: Cell): boolean => {
    if (cell.parent && isPostedWhole(cell, unclaimed)) {
      const given = unclaimed.get(cell.name)?.values ?? [];
      const entries = correctedEntries(form, cell, given, isBound(cell.name));
      if (entries) corrections.push([nameFor(cell), entries]);
      else unclaimed.delete(cell.name);
      return (entries ?? given).length > 0;
    }
    if (!cell.shape.opens) for (const key of Object.keys(cell.raw ?? {})) form.graph.cells.child(cell, key);
    form.graph.settle();
    return Array.from(cell.children?.values() ?? [], visit).includes(true);
  };
  const visit = (cell: Cell): boolean => {
    const holder = cell.parent?.inner?.node.kind;
    if (!cell.active || cell.isNoEntry) return false;
    if (complete(cell)) return true;
    if (holder !== "array" && holder !== "record") return false;
    // A server learns of a row or an entry only from what is sent for it.
    corrections.push([nameFor(cell), [""]]);
    return true;
  };
  form.change(() => visit(form.root));
  for (const posted of unclaimed.values()) for (const name of posted.names) data.delete(name);
  for (const [name, entries] of corrections) for (const entry of entries) data.append(name, entry);
}
