import { isEqual, joinPath, splitPath } from "@reliant/core/values";
import { listOf, type FieldIdentity, type FormModel, type PageNames } from "@reliant/live";
import type { Bindings } from "../binding/bindings";
import type { Control } from "../controls/control";

/** A control, and the path that its name spells. */
export interface NamedControl {
  readonly control: Control;
  readonly keys: readonly string[];
}

/** The controls of each row, by the index in their names, in order. */
type Rows = [index: string, controls: Control[]][];

const startsWith = (keys: readonly string[], prefix: readonly string[]): boolean =>
  prefix.every((key, depth) => key === keys[depth]);

function rowsAmong(named: readonly NamedControl[], list: readonly string[]): Rows {
  const rows = new Map<string, Control[]>();
  for (const { control, keys } of named) {
    const index = keys[list.length];
    if (index === undefined || !startsWith(keys, list)) continue;
    if (!rows.has(index)) rows.set(index, []);
    rows.get(index)!.push(control);
  }
  // An index may be too large for a number.
  return [...rows].sort(([a], [b]) => a.length - b.length || (a < b ? -1 : 1));
}

/** Follows a page that adds, removes and renumbers the rows of a list by itself. */
export class PageRows implements PageNames {
  /** For each list marked with `data-rows`, the indexes in its names and the position of each. */
  private readonly positions = new Map<string, Map<string, number>>();
  private readonly lastRows = new WeakMap<Element, Rows>();
  /** The rows of the store that the page has shown. */
  private readonly seen = new WeakSet<FieldIdentity>();

  constructor(
    private readonly model: FormModel,
    private readonly bindings: () => Bindings,
  ) {}

  fieldKeys(keys: readonly string[]): readonly string[] {
    if (!this.positions.size) return keys;
    return keys.map((key, depth) => `${this.positions.get(joinPath(keys.slice(0, depth)))?.get(key) ?? key}`);
  }

  postedName(keys: readonly string[]): string {
    const posted: string[] = [];
    for (const key of keys) {
      const indexes = [...(this.positions.get(joinPath(posted))?.keys() ?? [])];
      posted.push(indexes[+key] ?? key);
    }
    return joinPath(posted);
  }

  /** Makes each list in `lists` the rows that its element holds, and follows renumbered rows elsewhere. */
  follow(lists: ReadonlyMap<Element, readonly string[]>, named: readonly NamedControl[], isFinal: boolean): void {
    const outermostFirst = [...lists].sort(([, a], [, b]) => a.length - b.length);
    for (const [element, list] of outermostFirst) {
      const rows = rowsAmong(
        named.filter(({ control }) => element.contains(control)),
        list,
      );
      const before = this.lastRows.get(element);
      this.lastRows.set(element, rows);
      this.positions.set(joinPath(list), new Map(rows.map(([index], position) => [index, position])));
      // Until the page changes its rows, it may be about to show a change of the store's.
      if (isFinal || !isEqual(before ?? [], rows)) this.arrange(this.fieldKeys(list), rows, !before);
    }
    for (const list of this.renumberedLists(named)) {
      const rows = rowsAmong(named, list);
      const keys = this.fieldKeys(list);
      const showsAll = this.rowsInStore(keys).every((row) => this.seen.has(row));
      if (showsAll && rows.every(([index], position) => index === `${position}`)) this.arrange(keys, rows, false);
    }
  }

  /** Notes that the page shows the rows that a field is in. */
  noteShown(keys: readonly string[]): void {
    keys.forEach((key, depth) => {
      const row = /^\d+$/.test(key) && this.model.identityOf(joinPath(keys.slice(0, depth + 1)));
      if (row) this.seen.add(row);
    });
  }

  private keysOfLastField(control: Control): string[] | undefined {
    const identity = this.bindings().identityOf(control);
    const name = identity && this.model.nameOfIdentity(identity);
    return name === undefined ? undefined : splitPath(name);
  }

  /** The unmarked lists in which a control has taken the index of another row than its own. */
  private renumberedLists(named: readonly NamedControl[]): (readonly string[])[] {
    const lists = new Map<string, readonly string[]>();
    for (const { control, keys } of named) {
      const before = this.keysOfLastField(control);
      const depth = before ? this.fieldKeys(keys).findIndex((key, at) => key !== before[at]) : -1;
      const list = keys.slice(0, depth);
      const isList = depth >= 0 && this.model.typeOf(joinPath(this.fieldKeys(list))).isList;
      if (isList && !this.positions.has(joinPath(list))) lists.set(joinPath(list), list);
    }
    return [...lists.values()];
  }

  private rowsInStore(list: readonly string[]): FieldIdentity[] {
    const { value } = this.model.store.getField(list);
    return listOf(value).map((_, index) => this.model.identityOf(joinPath([...list, index]))!);
  }

  private arrange(list: readonly string[], rows: Rows, isFirst: boolean): void {
    const { model, seen } = this;
    const stored = this.rowsInStore(list);
    const name = joinPath(list);
    const rowOf = (control: Control): FieldIdentity | undefined => {
      const keys = this.keysOfLastField(control);
      return keys && startsWith(keys, list) ? stored[+keys[list.length]!] : undefined;
    };
    const free = new Set(stored);
    const claim = (row: FieldIdentity | undefined): FieldIdentity | undefined =>
      row && free.delete(row) ? row : undefined;
    const known = rows.map(([, controls]) => claim(controls.map(rowOf).find(Boolean)));
    // New elements show the store's new rows or, if they are all new and as many, its old ones again.
    const isRedrawn = free.size === stored.length && rows.length === stored.length;
    const wanted = known.map((row, position) => {
      const there = stored[position];
      return row ?? (there && (isRedrawn || !seen.has(there)) ? claim(there) : undefined);
    });
    if (isEqual(wanted, stored)) return;

    const values = listOf(model.store.getField(name).value);
    const isInitial = isFirst && !model.isEdited(name) && !stored.some((row) => seen.has(row));
    if (!isInitial) model.arrangeRows(name, wanted);
    else
      model.startFrom(
        name,
        wanted.map((_, position) => values[position]),
      );
  }
}
