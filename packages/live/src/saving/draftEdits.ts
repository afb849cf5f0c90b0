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

/** Makes stored edits again, but none over a newer one. Says whether any was made. */
export function applyEdits(form: Form, edits: readonly DraftEdit[]): boolean {
  const before = form.root.value;
  const fitting = edits.flatMap(({ path, value, sameRows }) => {
    const shape = form.snapshots.shapeAt(path);
    const isBehindSecret = path.some((key, depth) => isSecret(form.snapshots.shapeAt(path.slice(0, depth + 1)), key));
    const cell = exists(shape) && !isBehindSecret ? form.find(path) : undefined;
    if (!cell || (cell.edited && !(isEditedInside(cell) && isEchoOf(form, cell, value)))) return [];
    const kept = fitted(form, value, shape, cell.key, sameRows ? cell.value : undefined);
    return kept === undefined ? [] : [{ path, kept }];
  });
  form.change(() => fitting.forEach(({ path, kept }) => form.setValue(path, kept)));
  return form.root.value !== before;
}
