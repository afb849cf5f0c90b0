import type { FieldNode } from "../../store/fieldNode";

/**
 * The values of the record at one time, and which rows of the form they belong to. Until a list is rearranged its rows
 * are where they were, so a version notes a list's rows only when that is about to happen.
 */
export class Version {
  private readonly rows = new WeakMap<FieldNode, readonly (FieldNode | undefined)[]>();
  /** The rows that were given a whole new value since, which may be that of another record. */
  private readonly replaced = new WeakSet<FieldNode>();

  constructor(public values: unknown) {}

  /** Call this before rows are added to `list`, removed or moved. */
  keepRows(list: FieldNode): void {
    if (!this.rows.has(list)) this.setRows(list, this.rowsOf(list));
  }

  setRows(list: FieldNode, rows: readonly (FieldNode | undefined)[]): void {
    this.rows.set(list, rows);
  }

  /** Call this before `top` is given a whole new value. */
  keepRowsIn(top: FieldNode): void {
    top.each((field) => Array.isArray(field.raw) && this.keepRows(field));
  }

  /** Call this after `top` was given a whole new value. */
  noteReplaced(top: FieldNode): void {
    top.each((field) => {
      if (Array.isArray(field.parent?.raw)) this.replaced.add(field);
      // A shorter list has lost its last nodes, which need not be the rows that were taken out.
      this.rows.get(field)?.forEach((row) => row && this.replaced.add(row));
    });
  }

  wasReplaced(row: FieldNode): boolean {
    return this.replaced.has(row);
  }

  /** The row of the form that stood at each position of `list`. It may have been removed since. */
  rowsOf(list: FieldNode): readonly (FieldNode | undefined)[] {
    return this.rows.get(list) ?? Array.from({ length: list.length }, (_, index) => list.children?.get(`${index}`));
  }
}
