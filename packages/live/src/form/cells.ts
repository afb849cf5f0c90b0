import { isData, isEqual, readKey, SchemaError, type Place } from "@reliant/core";
import { Cell } from "./cell";
import { History } from "./history";
import { adopt, checkRowCount, isRowOf, mayBe, shapeOf, shapeUnder } from "./shapes";
import type { Source } from "./watcher";

/** How far past the last row a value may be set. The rows between are filled in. */
const MAX_GAP = 1000;

/** Whether `key` leads anywhere now. A field always does, and a row only while the list has it. */
function hasRoomFor({ raw, shape, length }: Cell, key: string): boolean {
  if (!isRowOf(shape, key)) return !Array.isArray(raw) || shapeUnder(shape, key).outcomes.length > 0;
  return +key < length || mayBe(shape, "tuple") || (isData(raw) && !Array.isArray(raw));
}

/** A form's input as a tree of cells. Every change leaves behind which cells are to be checked, and which differ. */
export class Cells {
  readonly root: Cell;
  readonly values = new History(() => this.root.value);
  readonly toCheck = new Set<Cell>();
  readonly toJudge = new Set<Cell>();
  /** Cells that have only moved, and so have another initial value to be compared with. */
  readonly toCompare = new Set<Cell>();
  /** The names whose snapshots may differ, and the cell that has each now. */
  readonly changed = new Map<string, Cell | undefined>();
  /** Rows have come or gone, so a path that led nowhere may now lead somewhere. */
  rowsChanged = false;
  private rowKeys = 0;

  constructor(place: Place) {
    this.root = new Cell(undefined, "", shapeOf([place]));
    this.toCheck.add(this.root);
  }

  readonly touch = (cell: Cell): void => {
    if (!cell.removed) this.changed.set(cell.name, cell);
  };

  wakeReaders(source: Source): void {
    for (const watcher of [...(source.readers ?? [])]) watcher.wake?.(watcher);
  }

  /** The cell under `key`, made if need be. A row that is not there has none. */
  child(cell: Cell, key: string): Cell | undefined {
    let child = cell.children?.get(key);
    if (child || cell.removed || !hasRoomFor(cell, key)) return child;
    this.toCheck.add((child = cell.addChild(key)));
    return child;
  }

  /** As `child`, but only for a key that the schema or the input has. */
  knownChild(cell: Cell, key: string): Cell | undefined {
    const known =
      cell.children?.has(key) || readKey(cell.raw, key) !== undefined || shapeUnder(cell.shape, key).outcomes.length;
    return known ? this.child(cell, key) : undefined;
  }

  /** The cell at `keys`, if its rows are there. */
  find(keys: readonly string[]): Cell | undefined {
    return keys.reduce<Cell | undefined>((cell, key) => cell && this.child(cell, key), this.root);
  }

  /** The cell at `keys`, after making the objects and rows on the way. */
  make(keys: readonly string[]): Cell {
    return keys.reduce((cell, key) => {
      const isRow = isRowOf(cell.shape, key) && (Array.isArray(cell.raw) || !isData(cell.raw));
      if (isRow && +key >= cell.length) {
        if (+key > cell.length + MAX_GAP) throw new SchemaError(`This list has ${cell.length} rows`, { path: keys });
        checkRowCount(+key + 1);
        const rows = cell.length ? [...(cell.value as unknown[])] : [];
        while (rows.length <= +key) rows.push(adopt(undefined, shapeUnder(cell.shape, `${rows.length}`), true));
        this.write(cell, rows);
      } else if (!isRow && (!isData(cell.raw) || Array.isArray(cell.raw))) this.write(cell, {});
      return this.child(cell, key)!;
    }, this.root);
  }

  /** Gives a cell its input, which must be the store's own. Says whether that differs from what it had. */
  write(cell: Cell, value: unknown): boolean {
    const before = cell.value;
    // Unchecked data is not copied, so it may be the same object with other contents.
    if ((cell.shape.opens || !isData(value)) && isEqual(before, value)) return false;
    this.values.willChange(cell.path, before);
    this.assign(cell, value, true);
    this.writtenBelow(cell);
    return true;
  }

  /** Adds a row to a list that is an array, at a cost that does not depend on the rows before it. */
  append(list: Cell, value: unknown): void {
    const { length } = list;
    checkRowCount(length + 1);
    this.values.willChange([...list.path, "length"], length);
    const row = list.addChild(`${length}`);
    row.raw = value;
    list.appended++;
    list.rearranged = this.rowsChanged = true;
    this.toCheck.add(row);
    this.invalidate(list);
    this.writtenBelow(row);
  }

  /** Puts a list's rows in a new order. An entry is the cell of a row that stays, or the input of a new one. */
  arrange(list: Cell, rows: readonly unknown[]): void {
    checkRowCount(rows.length);
    this.values.willChange(list.path, list.value);
    const staying = new Set(rows);
    for (const row of [...(list.children?.values() ?? [])]) {
      if (!staying.has(row)) this.remove(row);
      else if (rows[+row.key] !== row) row.each(({ name }) => this.changed.set(name, undefined));
    }
    if (list.raw === undefined) this.noteCameOrWent(list);
    list.children = new Map();
    list.rearranged = true;
    list.raw = rows.map((row) => (row instanceof Cell ? row.value : row));
    rows.forEach((row, index) => {
      if (!(row instanceof Cell)) return void this.child(list, `${index}`);
      list.children!.set(`${index}`, row);
      if (row.key === `${index}`) return;
      row.key = `${index}`;
      this.renumber(row);
    });
    this.reshape(list);
    this.writtenBelow(list);
  }

  /** Has a subtree take its names and initial values again, and be checked. */
  relocate(top: Cell): void {
    top.each((cell) => {
      cell.locate();
      cell.reshaped = true;
      this.toCheck.add(cell);
    });
  }

  rowsOf(list: Cell, from = 0): Cell[] {
    return Array.from({ length: list.length - from }, (_, index) => this.child(list, `${from + index}`)!);
  }

  /** The identities of a list's rows. It is the same array until they change. */
  keysOf(list: Cell): readonly string[] {
    const known = list.rowKeys ?? [];
    if (known.length === list.length) return (list.rowKeys = known);
    const added = this.rowsOf(list, known.length).map((row) => (row.rowKey ??= `row${this.rowKeys++}`));
    return (list.rowKeys = known.concat(added));
  }

  /** Gives every field and row that is declared, entered or initial its cell. */
  fill(cell: Cell): void {
    const { raw, initial, inner, absent, shape } = cell;
    if (!shape.opens) return;
    // The fields of a blank optional object are made when somebody asks, or a recursive schema would never end.
    if (inner && !absent && !("item" in inner.node))
      inner.children.forEach(({ key }, index) => this.child(cell, key ?? `${index}`));
    for (const data of [raw, initial]) if (isData(data)) for (const key of Object.keys(data)) this.child(cell, key);
  }

  /** A verdict does not depend on the position, but issues, rules and awaited answers have it in their paths. */
  private renumber(row: Cell): void {
    row.each((cell) => {
      cell.locate();
      const hasPaths = cell.checkIssues.length || cell.jobs.length || cell.watcher?.waiting;
      cell.reshaped = true;
      (hasPaths ? this.toCheck : this.toCompare).add(cell);
    });
  }

  private assign(cell: Cell, value: unknown, forced?: boolean): void {
    const { raw } = cell;
    if (!forced && Object.is(raw, value)) return;
    cell.raw = value;
    if ((raw === undefined) !== (value === undefined)) this.noteCameOrWent(cell);

    const sameRows = Array.isArray(raw) && Array.isArray(value) && raw.length === value.length;
    const { rowKeys } = cell;
    for (const child of [...(cell.children?.values() ?? [])]) {
      if (!hasRoomFor(cell, child.key)) this.remove(child);
      else this.assign(child, readKey(value, child.key));
    }
    this.reshape(cell, isData(raw) || isData(value));
    if (sameRows) cell.rowKeys = rowKeys;
  }

  private noteCameOrWent({ parent, place }: Cell): void {
    // A plain object's own check reads no declared key, so it need not hear when one gets its first value.
    const declared = parent?.inner === parent?.place && parent?.inner?.node.kind === "object" && place;
    if (parent && !declared) this.invalidate(parent);
  }

  private reshape(cell: Cell, isGroup = true): void {
    cell.reshaped = true;
    cell.rowKeys = undefined;
    this.rowsChanged ||= isGroup;
    this.invalidate(cell);
  }

  private invalidate(cell: Cell): void {
    this.toCheck.add(cell);
    if (cell.readers) this.wakeReaders(cell);
  }

  private writtenBelow(cell: Cell): void {
    const { parent } = cell;
    if (!parent) return;
    (parent.staleChildren ??= new Set()).add(cell);
    this.touch(parent);
    if (!parent.shape.opens) this.invalidate(parent);
    this.writtenBelow(parent);
  }

  private remove(top: Cell): void {
    top.each((cell) => {
      cell.removed = true;
      cell.watcher?.close(false);
      for (const check of cell.ruleChecks) check.stop();
      cell.count("broken", false, (above) => this.toJudge.add(above));
      for (const tally of ["invalid", "pending", "dirty"] as const) cell.count(tally, false, this.touch);
      this.changed.set(cell.name, undefined);
    });
    top.parent!.children!.delete(top.key);
  }
}
