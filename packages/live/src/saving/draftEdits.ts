import { choicesOf, isBlank, isData, isEqual, isFile, isPlainObject, readKey, readPath, writeKey } from "@reliant/core";
import type { Cell } from "../form/cell";
import type { Form } from "../form/form";
import { exists, isSecret, mayBe, shapeUnder, type Shape } from "../form/shapes";
import { shareable } from "../form/shareable";
import { listOf, ValueType } from "../form/valueType";
import type { DraftEdit } from "./draftFormat";

/** What the person has changed, without secrets and files. The other fields will come from newer initial values. */
export function editsOf(form: Form): DraftEdit[] {
  const { root } = form;
  const concealed: string[] = [];
  root.each(({ isConcealed, raw }) => isConcealed && typeof raw === "string" && raw && concealed.push(raw));
  const shared = shareable(root.value, root.shape, concealed);
  const edits: DraftEdit[] = [];
  const visit = (cell: Cell): void => {
    const { shape, raw } = cell;
    if (!cell.edited || !cell.counts.dirty || isSecret(shape, cell.key)) return;
    if (shape.opens && isPlainObject(raw)) return cell.children?.forEach(visit);
    const path = cell.path.map(String);
    const value = readPath(shared, path);
    if (Array.isArray(raw) && (value || raw.every(isBlank)))
      edits.push({
        path,
        value: value ?? raw,
        sameRows: !cell.rearranged && listOf(cell.initial).length === raw.length,
      });
    else if (value !== undefined || isBlank(raw)) edits.push({ path, value });
  };
  visit(root);
  return edits;
}

/** Whether one value still suits its field. Text that is invalid does: that is how the person left it. */
function suits(form: Form, value: unknown, shape: Shape): boolean {
  if (isBlank(value) || shape.free) return true;
  const type = new ValueType(shape, form.graph);
  return shape.outcomes.some(({ node }) => {
    const choices = choicesOf(node);
    if (choices) return type.includes(choices, value);
    if (type.kind === "boolean") return typeof type.convert(value) === "boolean";
    return typeof value !== "boolean" ? !shape.opens && type.kind !== "file" : type.mayBe("boolean");
  });
}

/** What still fits of a stored value. Secrets and files were never stored, and stay as they are in `current`. */
function fitted(form: Form, value: unknown, shape: Shape, key: string, current: unknown): unknown {
  if (!exists(shape)) return undefined;
  if (isSecret(shape, key) || listOf(current).some(isFile)) return current;
  if (!isData(value)) return suits(form, value, shape) ? value : undefined;
  if (!shape.opens) return shape.free ? value : undefined;
  const under = (name: string): unknown =>
    fitted(form, readKey(value, name), shapeUnder(shape, name), name, readKey(current, name));
  if (Array.isArray(value) !== (mayBe(shape, "array") || mayBe(shape, "tuple"))) return undefined;
  if (Array.isArray(value)) {
    const rows = value.map((_, index) => under(`${index}`));
    return mayBe(shape, "tuple") ? rows : rows.filter((row) => row !== undefined);
  }
  const fields = {};
  for (const name of new Set([...Object.keys(value), ...Object.keys(isData(current) ? current : {})])) {
    const entry = under(name);
    if (entry !== undefined) writeKey(fields, name, entry);
  }
  return fields;
}

/** Whether a group or a list was edited only field by field. */
const isEditedInside = ({ children, whole, rearranged, value, initial }: Cell): boolean =>
  !!children?.size && !whole && !rearranged && (!Array.isArray(value) || value.length === listOf(initial).length);

/** Whether all that was entered in a cell is in `stored` too, as when a browser has filled in a server's rows again. */
function isEchoOf(form: Form, cell: Cell, stored: unknown): boolean {
  if (!cell.edited) return true;
  if (isEditedInside(cell))
    return [...cell.children!].every(([key, child]) => isEchoOf(form, child, readKey(stored, key)));
  const type = new ValueType(cell.shape, form.graph);
  const meaningOf = (value: unknown): unknown => (isBlank(value) || value === false ? undefined : type.convert(value));
  return isEqual(meaningOf(cell.value), meaningOf(stored));
}

/** A stored edit, with its field and what still fits of its value. */
interface Fitting {
  readonly edit: DraftEdit;
  readonly cell: Cell;
  readonly kept: unknown;
}

/** Rows that have not moved keep the secrets and files that they have in `source`. */
function fitting(form: Form, edits: readonly DraftEdit[], source: "value" | "initial"): Fitting[] {
  return edits.flatMap((edit) => {
    const { path, value, sameRows } = edit;
    const shape = form.snapshots.shapeAt(path);
    const isBehindSecret = path.some((key, depth) => isSecret(form.snapshots.shapeAt(path.slice(0, depth + 1)), key));
    const cell = exists(shape) && !isBehindSecret ? form.find(path) : undefined;
    const kept = cell && fitted(form, value, shape, cell.key, sameRows ? cell[source] : undefined);
    return cell && kept !== undefined ? [{ edit, cell, kept }] : [];
  });
}

function apply(form: Form, edits: readonly Fitting[]): void {
  form.change(() => {
    for (const { edit, kept } of edits) {
      form.setValue(edit.path, kept);
      if (edit.sameRows === false) form.find(edit.path)!.rearranged = true;
    }
  });
}

/** Makes stored edits again, but none over a newer one. */
export function applyEdits(form: Form, edits: readonly DraftEdit[]): void {
  const isNewest = ({ edit, cell }: Fitting): boolean =>
    !cell.edited || (isEditedInside(cell) && isEchoOf(form, cell, edit.value));
  apply(form, fitting(form, edits, "value").filter(isNewest));
}

/** Makes stored edits to the initial values, whatever their fields hold. */
export function applyOverInitial(form: Form, edits: readonly DraftEdit[]): void {
  apply(form, fitting(form, edits, "initial"));
}

/** Those of the stored edits that the form now shows. */
export function heldEdits(form: Form, edits: readonly DraftEdit[]): DraftEdit[] {
  return fitting(form, edits, "value")
    .filter(({ cell, kept }) => (isBlank(kept) ? isBlank(cell.value) : isEqual(cell.value, kept)))
    .map(({ edit }) => edit);
}
