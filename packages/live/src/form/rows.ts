import { isBlank, SchemaError } from "@reliant/core";
import type { Form, Path } from "./form";
import { adopt, mayBe, shapeUnder } from "./shapes";
import type { FieldArray } from "./types";

const noKeys: readonly string[] = [];

/** The operations on the list at `path`. They follow the path, whichever list stands there when they are called. */
export function fieldArray(form: Form, path: Path): FieldArray {
  const { cells } = form.graph;
  const { keys } = form.snapshots.handleOf(path);
  const shape = form.snapshots.shapeAt(keys);
  if (!mayBe(shape, "array") && !shape.free) throw new SchemaError("This field is not a list", { path: keys });

  const newRow = (row: unknown): unknown => adopt(row, shapeUnder(shape, "0"), true);
  const within = (count: number, index: number): number => {
    if (Number.isInteger(index) && index >= 0 && index < count) return index;
    throw new SchemaError(`The list has no position ${index}`, { path: keys });
  };
  const rearrange = (reorder: (rows: unknown[]) => unknown): void =>
    form.change(() => {
      const list = cells.make(keys);
      if (!Array.isArray(list.raw) && !isBlank(list.raw)) cells.write(list, [list.value]);
      const rows: unknown[] = cells.rowsOf(list);
      reorder(rows);
      // Taking a row out is the list's blur: there may be no field left to leave.
      if (rows.length < list.length) for (const flag of ["touched", "blurred"] as const) form.mark(list, flag);
      cells.arrange(list, rows);
      const { blurred } = list;
      form.noteEdit(list);
      form.mark(list, "blurred", blurred);
    });

  return {
    get keys() {
      const list = cells.find(keys);
      return list?.length ? cells.keysOf(list) : noKeys;
    },
    append: (row) => rearrange((rows) => rows.push(newRow(row))),
    insert: (index, row) => rearrange((rows) => rows.splice(within(rows.length + 1, index), 0, newRow(row))),
    remove: (index) => rearrange((rows) => rows.splice(within(rows.length, index), 1)),
    move: (from, to) =>
      rearrange((rows) => rows.splice(within(rows.length, to), 0, ...rows.splice(within(rows.length, from), 1))),
    swap: (first, second) =>
      rearrange(
        (rows) => ([rows[first], rows[second]] = [rows[within(rows.length, second)], rows[within(rows.length, first)]]),
      ),
    replace: (fresh) =>
      rearrange((rows) => {
        rows.length = 0;
        for (const row of fresh) rows.push(newRow(row));
      }),
  };
}
