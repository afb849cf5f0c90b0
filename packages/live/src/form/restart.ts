import { isData, isPlainObject, readKey, writeKey } from "@reliant/core";
import type { Cell } from "./cell";
import type { Form } from "./form";
import { adopt } from "./shapes";

function takeInitial(form: Form, values: unknown): void {
  const { root } = form;
  root.initial = adopt(
    values ?? (root.shape.outcomes[0]?.node.kind === "object" ? {} : undefined),
    root.shape,
    form.seeds,
  );
  form.graph.cells.relocate(root);
}

/** Starts again from the initial values, or from new ones. */
export function reset(form: Form, values: unknown = form.root.initial): void {
  form.change(() => {
    takeInitial(form, values);
    form.graph.cells.write(form.root, form.root.initial);
    form.snapshots.submitCount = 0;
    form.resets++;
    form.root.each((cell) => {
      cell.touched = cell.edited = cell.blurred = cell.revealed = cell.whole = cell.rearranged = false;
      cell.serverError = undefined;
      for (const check of cell.ruleChecks) check.stop();
      cell.ruleChecks = [];
    });
  });
}

/** `fresh`, but with what the person has changed in `cell`. A list whose rows came, went or moved is kept whole. */
function keepingEdits(cell: Cell, fresh: unknown): unknown {
  if (!cell.counts.dirty || !cell.edited) return fresh;
  const { raw, initial, children } = cell;
  const sameRows =
    [initial, fresh].every((rows) => Array.isArray(rows) && rows.length === cell.length) &&
    !cell.whole &&
    !cell.rearranged;
  if (!cell.shape.opens || !(Array.isArray(raw) ? sameRows : isPlainObject(raw))) return cell.value;
  const merged = Array.isArray(fresh) ? [...fresh] : { ...(isData(fresh) && fresh) };
  for (const [key, child] of children ?? []) {
    const value = keepingEdits(child, readKey(fresh, key));
    if (value !== undefined || Array.isArray(merged)) writeKey(merged, key, value);
    else delete merged[key];
  }
  return merged;
}

/** Takes initial values that came late. */
export function setInitialValues(form: Form, values: unknown): void {
  form.change(() => {
    form.graph.settle();
    const merged = keepingEdits(form.root, adopt(values ?? {}, form.root.shape, form.seeds));
    takeInitial(form, values);
    form.graph.cells.write(form.root, merged);
  });
}
