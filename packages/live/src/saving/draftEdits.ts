import { choicesOf } from "@reliant/core/tree";
import { isBlank, isData, isEqual, isFile, isPlainObject, readKey, readPath, writeKey } from "@reliant/core/values";
import type { FieldNode } from "../store/fieldNode";
import type { Form } from "../form";
import { exists, isSecret, mayBe, variantsUnder, type FieldVariants } from "../schema/variants";
import { shareable } from "../schema/shareable";
import { listOf, ValueType } from "../schema/valueType";
import type { DraftEdit } from "./draftFormat";

/** What the person has changed, without secrets and files. The other fields will come from newer initial values. */
export function editsOf(form: Form): DraftEdit[] {
  const { root } = form.store;
  const concealed: string[] = [];
  root.each(({ isConcealed, raw }) => isConcealed && typeof raw === "string" && raw && concealed.push(raw));
  const shared = shareable(root.value, root.variants, concealed);
  const edits: DraftEdit[] = [];
  const visit = (field: FieldNode): void => {
    const { variants, raw } = field;
    if (!field.edited || !field.counts.dirty || isSecret(variants, field.key)) return;
    if (variants.opens && isPlainObject(raw)) return field.children?.forEach(visit);
    const path = field.path.map(String);
    const value = readPath(shared, path);
    if (Array.isArray(raw) && (value || raw.every(isBlank)))
      edits.push({
        path,
        value: value ?? raw,
        sameRows: !field.rearranged && listOf(field.initial).length === raw.length,
      });
    else if (value !== undefined || isBlank(raw)) edits.push({ path, value });
  };
  visit(root);
  return edits;
}

/** Whether one value still suits its field. Text that is invalid does: that is how the person left it. */
function suits(form: Form, value: unknown, variants: FieldVariants): boolean {
  if (isBlank(value) || variants.free) return true;
  const type = new ValueType(variants, form.store.settings);
  return variants.outcomes.some(({ node }) => {
    const choices = choicesOf(node);
    if (choices) return type.includes(choices, value);
    if (type.kind === "boolean") return typeof type.convert(value) === "boolean";
    return typeof value !== "boolean" ? !variants.opens && type.kind !== "file" : type.mayBe("boolean");
  });
}

/** What still fits of a stored value. Secrets and files were never stored, and stay as they are in `current`. */
function fitted(form: Form, value: unknown, variants: FieldVariants, key: string, current: unknown): unknown {
  if (!exists(variants)) return undefined;
  if (isSecret(variants, key) || listOf(current).some(isFile)) return current;
  if (!isData(value)) return suits(form, value, variants) ? value : undefined;
  if (!variants.opens) return variants.free ? value : undefined;
  const under = (name: string): unknown =>
    fitted(form, readKey(value, name), variantsUnder(variants, name), name, readKey(current, name));
  if (Array.isArray(value) !== (mayBe(variants, "array") || mayBe(variants, "tuple"))) return undefined;
  if (Array.isArray(value)) {
    const rows = value.map((_, index) => under(`${index}`));
    return mayBe(variants, "tuple") ? rows : rows.filter((row) => row !== undefined);
  }
  const fields = {};
  for (const name of new Set([...Object.keys(value), ...Object.keys(isData(current) ? current : {})])) {
    const entry = under(name);
    if (entry !== undefined) writeKey(fields, name, entry);
  }
  return fields;
}

/** Whether a group or a list was edited only field by field. */
const isEditedInside = (form: Form, field: FieldNode, { children, rearranged, value, initial } = field): boolean =>
  !!children?.size &&
  !form.display.isWhole(field) &&
  !rearranged &&
  (!Array.isArray(value) || value.length === listOf(initial).length);

/** Whether all that was entered in a field is in `stored` too, as when a browser has filled in a server's rows again. */
function isEchoOf(form: Form, field: FieldNode, stored: unknown): boolean {
  if (!field.edited) return true;
  if (isEditedInside(form, field))
    return [...field.children!].every(([key, child]) => isEchoOf(form, child, readKey(stored, key)));
  const type = new ValueType(field.variants, form.store.settings);
  const meaningOf = (value: unknown): unknown => (isBlank(value) || value === false ? undefined : type.convert(value));
  return isEqual(meaningOf(field.value), meaningOf(stored));
}

/** A stored edit, with its field and what still fits of its value. */
interface Fitting {
  readonly edit: DraftEdit;
  readonly field: FieldNode;
  readonly kept: unknown;
}

/** Rows that have not moved keep the secrets and files that they have in `source`. */
function fitting(form: Form, edits: readonly DraftEdit[], source: "value" | "initial"): Fitting[] {
  return edits.flatMap((edit) => {
    const { path, value, sameRows } = edit;
    const variants = form.store.tree.variantsAt(path);
    const isBehindSecret = path.some((key, depth) =>
      isSecret(form.store.tree.variantsAt(path.slice(0, depth + 1)), key),
    );
    const field = exists(variants) && !isBehindSecret ? form.store.find(path) : undefined;
    const kept = field && fitted(form, value, variants, field.key, sameRows ? field[source] : undefined);
    return field && kept !== undefined ? [{ edit, field, kept }] : [];
  });
}

function apply(form: Form, edits: readonly Fitting[]): void {
  form.store.change(() => {
    for (const { edit, kept } of edits) {
      form.store.setValue(edit.path, kept);
      if (edit.sameRows === false) form.store.find(edit.path)!.rearranged = true;
    }
  });
}

/** Makes stored edits again, but none over a newer one. */
export function applyEdits(form: Form, edits: readonly DraftEdit[]): void {
  const isNewest = ({ edit, field }: Fitting): boolean =>
    !field.edited || (isEditedInside(form, field) && isEchoOf(form, field, edit.value));
  apply(form, fitting(form, edits, "value").filter(isNewest));
}

/** Makes stored edits to the initial values, whatever their fields hold. */
export function applyOverInitial(form: Form, edits: readonly DraftEdit[]): void {
  apply(form, fitting(form, edits, "initial"));
}

/** Those of the stored edits that the form now shows. */
export function heldEdits(form: Form, edits: readonly DraftEdit[]): DraftEdit[] {
  return fitting(form, edits, "value")
    .filter(({ field, kept }) => (isBlank(kept) ? isBlank(field.value) : isEqual(field.value, kept)))
    .map(({ edit }) => edit);
}
