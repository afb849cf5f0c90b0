import { SchemaError } from "@reliant/core";
import { isBlank } from "@reliant/core/values";
import { newRow } from "../../schema/adopt";
import { mayBe } from "../../schema/variants";
import { none, type FieldNode } from "../../store/fieldNode";
import type { FormPart } from "../../store/part";
import type { Path, Store } from "../../store/store";
import type { FieldArray } from "../../types";
import type { ErrorDisplay } from "../errorDisplay/errorDisplay";

/** Changes a list's rows in place. An entry is the node of a row that stays, or the input of a new row. */
type Reorder = (rows: unknown[], list: FieldNode) => unknown;

/** Adds, removes and moves the rows of lists, and gives each row a key that stays with it. */
export class Rows implements FormPart {
  private readonly keyByRow = new WeakMap<FieldNode, string>();
  /** The keys of each list when they were last read, and how many of them are known to be right still. */
  private readonly keysByList = new WeakMap<FieldNode, { keys: readonly string[]; rightUpTo: number }>();
  private keyCount = 0;

  readonly methods = { array: (path: Path): FieldArray => this.fieldArray(path) };

  constructor(
    private readonly store: Store,
    private readonly display: ErrorDisplay,
  ) {}

  onRemove({ parent }: FieldNode): void {
    this.onMove(parent!);
  }

  onMove(list: FieldNode): void {
    const known = this.keysByList.get(list);
    if (known) known.rightUpTo = 0;
  }

  /** Makes a list these rows of its own. `undefined` is a new row. */
  arrange(keys: readonly string[], wanted: readonly (FieldNode | undefined)[]): void {
    this.rearrange(keys, (rows, list) => {
      rows.length = 0;
      for (const row of wanted) rows.push(row ?? newRow(list.variants, undefined));
    });
  }

  /** The keys of a list's rows. It is the same array until they change. */
  private keysOf(list: FieldNode): readonly string[] {
    const { keys = none, rightUpTo = 0 } = this.keysByList.get(list) ?? {};
    if (rightUpTo === list.length) return keys;
    const others = this.store.tree
      .rowsOf(list, rightUpTo)
      .map((row) => this.keyByRow.get(row) ?? this.keyByRow.set(row, `row${this.keyCount++}`).get(row)!);
    const isSame = keys.length === list.length && others.every((key, index) => key === keys[index]);
    const fresh = isSame ? keys : (rightUpTo ? keys : (none as readonly string[])).concat(others);
    this.keysByList.set(list, { keys: fresh, rightUpTo: fresh.length });
    return fresh;
  }

  private rearrange(keys: readonly string[], reorder: Reorder): void {
    const { store } = this;
    const { tree } = store;
    store.change(() => {
      const list = tree.make(keys);
      if (!Array.isArray(list.raw) && !isBlank(list.raw)) tree.write(list, [list.value]);
      const rows: unknown[] = tree.rowsOf(list);
      reorder(rows, list);
      // Removing a row counts as leaving the list, since no control may be left to blur.
      if (rows.length < list.length) this.display.leave(list);
      store.edit(list, "rows", () => tree.arrange(list, rows));
    });
  }

  private append(keys: readonly string[], row: unknown): void {
    const { store } = this;
    const list = store.tree.find(keys);
    if (!list?.length) return this.rearrange(keys, (rows, made) => rows.push(newRow(made.variants, row)));
    store.change(() => store.edit(list, "rows", () => store.tree.append(list, newRow(list.variants, row))));
  }

  /** The operations follow the path, whichever list stands there when they are called. */
  private fieldArray(path: Path): FieldArray {
    const { tree, snapshots } = this.store;
    const { keys } = snapshots.at(path);
    const variants = tree.variantsAt(keys);
    if (!mayBe(variants, "array") && !variants.free) throw new SchemaError("This field is not a list", { path: keys });

    const within = (count: number, index: number): number => {
      if (Number.isInteger(index) && index >= 0 && index < count) return index;
      throw new SchemaError(`The list has no position ${index}`, { path: keys });
    };
    const edit = (reorder: Reorder): void => this.rearrange(keys, reorder);
    const rowKeys = (): readonly string[] => {
      const list = tree.find(keys);
      return list?.length ? this.keysOf(list) : none;
    };

    return {
      get keys() {
        return rowKeys();
      },
      append: (row) => this.append(keys, row),
      insert: (index, row) =>
        edit((rows, list) => rows.splice(within(rows.length + 1, index), 0, newRow(list.variants, row))),
      remove: (index) => edit((rows) => rows.splice(within(rows.length, index), 1)),
      move: (from, to) =>
        edit((rows) => rows.splice(within(rows.length, to), 0, ...rows.splice(within(rows.length, from), 1))),
      swap: (first, second) =>
        edit((rows) => {
          [rows[first], rows[second]] = [rows[within(rows.length, second)], rows[within(rows.length, first)]];
        }),
      replace: (fresh) =>
        edit((rows, list) => {
          rows.length = 0;
          for (const row of fresh) rows.push(newRow(list.variants, row));
        }),
    };
  }
}
