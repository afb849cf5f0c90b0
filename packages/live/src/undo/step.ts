import { isBlank, isData, isEqual, isPlainObject } from "@reliant/core/values";
import { isComputed } from "../parts/record/compare";
import { Merge } from "../parts/record/merge";
import type { StoredRecord } from "../parts/record/record";
import { arrangeRows, isReordered, weave } from "../parts/record/rowOrder";
import type { Version } from "../parts/record/version";
import { keepMeaning } from "../schema/keepMeaning";
import type { Reading } from "../schema/valueType";
import type { FieldNode } from "../store/fieldNode";

/** What one step did to a field. */
export interface ValueChange {
  before: unknown;
  after: unknown;
}

/** What one step did to a list. Rows are held by their nodes, so they keep their keys and are found after any move. */
interface RowsChange {
  readonly before: readonly FieldNode[];
  after: readonly FieldNode[];
}

/** One step of the undo history: what one change did, or a run of typing in one field. */
export class Step {
  readonly values = new Map<FieldNode, ValueChange>();
  readonly lists = new Map<FieldNode, RowsChange>();
  /** The version of the record when the step was last made or undone, which the rows that it took out were based on. */
  private base: Version;

  constructor(private readonly record: StoredRecord) {
    this.base = record.base;
  }

  get isEmpty(): boolean {
    return !this.values.size && !this.lists.size;
  }

  /** Call this before the rows of `list` change. */
  noteRows(list: FieldNode): void {
    if (!this.lists.has(list)) this.lists.set(list, { before: this.record.store.tree.rowsOf(list), after: [] });
  }

  /** Call this before `field` is given a value. A group is noted field by field, since a colleague may change some. */
  noteValue(field: FieldNode, value: unknown): void {
    const { raw, variants } = field;
    if (isComputed(field) || this.values.has(field)) return;
    const { tree } = this.record.store;
    if (variants.opens && isPlainObject(raw) && isPlainObject(value)) {
      for (const key of new Set([...Object.keys(raw), ...(field.children?.keys() ?? []), ...Object.keys(value)]))
        this.noteValue(tree.child(field, key)!, value[key]);
    } else if (field.inner?.node.kind === "array" && Array.isArray(value) && [value, field.value].flat().some(isData)) {
      this.noteRows(field);
      tree.rowsOf(field).forEach((row, index) => index < value.length && this.noteValue(row, value[index]));
    } else this.values.set(field, { before: field.value, after: undefined });
  }

  /** Notes how things stand after the change, and forgets what it left as it was. */
  close(): void {
    const { store } = this.record;
    for (const [field, change] of this.values) {
      change.after = field.value;
      if (isEqual(change.before, change.after)) this.values.delete(field);
    }
    for (const [list, change] of this.lists) {
      change.after = store.tree.rowsOf(list);
      if (isEqual(change.before, change.after, 1)) this.lists.delete(list);
    }
  }

  /** Lets the text of the step keep its meaning under the form's new locale. */
  keepMeaning(from: Reading): void {
    const { settings } = this.record.store;
    for (const [{ variants }, change] of this.values) {
      change.before = keepMeaning(change.before, variants, from, settings);
      change.after = keepMeaning(change.after, variants, from, settings);
    }
  }

  /** The rows that the step knows, and that are not on the form now. */
  get removedRows(): FieldNode[] {
    return [...this.lists.values()]
      .flatMap(({ before, after }) => [...before, ...after])
      .filter(({ removed }) => removed);
  }

  /** Takes the step back, or makes it again. Says whether anything was left to change. */
  apply(side: "before" | "after"): boolean {
    const { store, comparer, conflicts } = this.record;
    const other = side === "before" ? "after" : "before";
    const { base } = this;
    this.base = this.record.base;
    let hasChanged = false;
    // A row has to be back before its fields can be set, and must get its fields back before it goes.
    const setValues = (): void => {
      for (const [field, change] of this.values) {
        if (field.removed || isEqual(field.value, change[side])) continue;
        // The server may have tidied what the step left. Any other value is somebody else's.
        if (!comparer.alike(field, field.value, change[other])) continue;
        // The field may be a key that the schema lacks, such as a row's id, which `setValue` would refuse.
        store.edit(field, "value", () => store.tree.write(store.tree.make(field.path), change[side]));
        if (comparer.same(field, change[side], conflicts.get(field)?.theirs)) conflicts.set(field, undefined);
        hasChanged = true;
      }
    };
    setValues();
    for (const [list, change] of this.lists)
      if (!list.removed) hasChanged = this.setRows(list, change[other], change[side], base) || hasChanged;
    setValues();
    return hasChanged;
  }

  /** Changes a list as from `from` to `to`. Rows that somebody else has added or removed since are left alone. */
  private setRows(list: FieldNode, from: readonly FieldNode[], to: readonly FieldNode[], base: Version): boolean {
    const { record } = this;
    const { store, owners } = record;
    const [inFrom, inTo] = [new Set(from), new Set(to)];
    const current = store.tree.rowsOf(list);
    const staying = current.filter((row) => inTo.has(row) || !inFrom.has(row));
    const returning = to.filter((row) => row.removed && !inFrom.has(row));
    const wanted = to.filter((row) => !row.removed || !inFrom.has(row));
    const order = isReordered(from, to) ? weave(wanted, staying) : weave(staying, wanted);
    if (isEqual(order, current, 1)) return false;
    store.edit(list, "rows", () => void arrangeRows(store.tree, list, order));
    store.checker.settle();
    // A conflict over a removed row ends when the rows are back.
    if (returning.length && !record.base.rowsOf(list).some((row) => row?.removed))
      record.conflicts.set(list, undefined);
    for (const row of base === record.base ? [] : returning) {
      const sides = { base: owners.valueIn(base, row), theirs: record.baseOf(row), sent: [], isReplaced: false };
      if (!isBlank(sides.base) && !isBlank(sides.theirs)) new Merge(record, base).mergeField(row, sides);
    }
    return true;
  }
}
