import { isBlank, SchemaError } from "@reliant/core";
import type { Cell } from "./cell";
import type { Form, Path } from "./form";
import { adopt, mayBe, shapeUnder } from "./shapes";
import type { FieldArray } from "./types";

const noKeys: readonly string[] = [];

const newRow = (list: Cell, row: unknown): unknown => adopt(row, shapeUnder(list.shape, "0"), true);

function noteNewRows(form: Form, list: Cell): void {
  const { blurred } = list;
  form.noteEdit(list);
  form.mark(list, "blurred", blurred);
}

/** Edits a list. `reorder` changes its rows in place: an entry is the cell of a row that stays, or a new row. */
function rearrange(form: Form, keys: readonly string[], reorder: (rows: unknown[], list: Cell) => unknown): void {
  const { cells } = form.graph;
  form.change(() => {
    const list = cells.make(keys);
    if (!Array.isArray(list.raw) && !isBlank(list.raw)) cells.write(list, [list.value]);
    const rows: unknown[] = cells.rowsOf(list);
    reorder(rows, list);
    // Taking a row out is the list's blur: there may be no field left to leave.
    if (rows.length < list.length) for (const flag of ["touched", "blurred"] as const) form.mark(list, flag);
    cells.arrange(list, rows);
    noteNewRows(form, list);
  });
}

function append(form: Form, keys: readonly string[], row: unknown): void {
  const { cells } = form.graph;
  const list = cells.find(keys);
  if (!list?.length) return rearrange(form, keys, (rows, made) => rows.push(newRow(made, row)));
  form.change(() => {
    cells.append(list, newRow(list, row));
    noteNewRows(form, list);
  });
}

/** Makes a list these rows of its own. `undefined` is a new one. */
export function arrangeRows(form: Form, keys: readonly string[], wanted: readonly (Cell | undefined)[]): void {
  rearrange(form, keys, (rows, list) => {
    rows.length = 0;
    for (const row of wanted) rows.push(row ?? newRow(list, undefined));
  });
}

/** The operations on the list at `path`. They follow the path, whichever list stands there when they are called. */
export function fieldArray(form: Form, path: Path): FieldArray {
  const { cells } = form.graph;
  const { keys } = form.snapshots.handleOf(path);
  const shape = form.snapshots.shapeAt(keys);
  if (!mayBe(shape, "array") && !shape.free) throw new SchemaError("This field is not a list", { path: keys });

  const within = (count: number, index: number): number => {
    if (Number.isInteger(index) && index >= 0 && index < count) return index;
    throw new SchemaError(`The list has no position ${index}`, { path: keys });
  };
  const edit = (reorder: (rows: unknown[], list: Cell) => unknown): void => rearrange(form, keys, reorder);

  return {
    get keys() {
      const list = cells.find(keys);
      return list?.length ? cells.keysOf(list) : noKeys;
    },
    append: (row) => append(form, keys, row),
    insert: (index, row) => edit((rows, list) => rows.splice(within(rows.length + 1, index), 0, newRow(list, row))),
    remove: (index) => edit((rows) => rows.splice(within(rows.length, index), 1)),
    move: (from, to) =>
      edit((rows) => rows.splice(within(rows.length, to), 0, ...rows.splice(within(rows.length, from), 1))),
    swap: (first, second) =>
      edit(
        (rows) => ([rows[first], rows[second]] = [rows[within(rows.length, second)], rows[within(rows.length, first)]]),
      ),
    replace: (fresh) =>
      edit((rows, list) => {
        rows.length = 0;
        for (const row of fresh) rows.push(newRow(list, row));
      }),
  };
}
