import { anywhere, isData, isEqual, isPlainObject, readKey, writeKey } from "@reliant/core";
import { none, type Cell } from "./cell";
import type { Form, Path } from "./form";
import type { Sent } from "./sent";
import { adopt } from "./shapes";

const mayMakeDefault = anywhere((node) => node.kind === "lazy" || typeof node.default === "function");

/** Initial values without their defaults, where those are made afresh: a second record must not get the first one's id. */
const unseeded = new WeakMap<Form, unknown>();

/** `seeded` is `values` with their defaults, if the caller has made those already. */
function takeInitial(form: Form, values: unknown, seeded = values): void {
  const { root } = form;
  if (mayMakeDefault(form.graph.place.node)) unseeded.set(form, adopt(values, root.shape));
  else unseeded.delete(form);
  root.initial = adopt(
    seeded ?? (root.shape.outcomes[0]?.node.kind === "object" ? {} : undefined),
    root.shape,
    form.seeds,
  );
  form.graph.cells.relocate(root);
}

function forgetUse(cell: Cell): void {
  cell.touched = cell.edited = cell.blurred = cell.revealed = cell.whole = cell.rearranged = false;
  cell.serverErrors = undefined;
  for (const check of cell.ruleChecks) check.stop();
  cell.ruleChecks = none;
}

/** Starts again from the initial values, or from new ones. */
export function reset(form: Form, values: unknown = unseeded.has(form) ? unseeded.get(form) : form.root.initial): void {
  form.change(() => {
    takeInitial(form, values);
    form.graph.cells.write(form.root, form.root.initial);
    form.snapshots.submitCount = 0;
    if (!form.snapshots.isSubmitting) form.snapshots.submitStatus = "idle";
    form.sent = undefined;
    form.resets++;
    form.root.each(forgetUse);
  });
}

/** Gives one field its initial value again, as if nobody had used it. */
export function resetField(form: Form, path: Path): void {
  form.change(() => {
    const { cells } = form.graph;
    const cell = form.find(path);
    if (!cell) return;
    // A row that was added has no initial value, and starts as a new row does.
    const initial = cell.initial === undefined ? adopt(undefined, cell.shape, form.seeds) : cell.initial;
    if (!isEqual(cell.value, initial)) {
      cells.write(cells.make(cell.path.map(String)), initial);
      form.snapshots.edited.add(cell.name);
    }
    cell.each((below) => {
      forgetUse(below);
      cells.toCheck.add(below);
    });
  });
}

/** Whether a group can take new values field by field. A list whose rows came, went or moved is one value. */
function isMergeable(cell: Cell, fresh: unknown, sent: Sent | undefined): boolean {
  if (!cell.shape.opens) return false;
  if (!Array.isArray(cell.raw)) return isPlainObject(cell.raw);
  const isAsLong = (rows: unknown): boolean => Array.isArray(rows) && rows.length === cell.length;
  if (cell.whole || !isAsLong(fresh)) return false;
  const showsSave = sent?.unconfirmed.has(cell) && !isEqual(fresh, cell.initial);
  return showsSave ? sent!.hasSameRows(cell) : isAsLong(cell.initial) && !cell.rearranged;
}

/** Whether a field keeps its value although its initial value becomes `fresh`. */
function keepsValue(form: Form, cell: Cell, fresh: unknown): boolean {
  const { sent } = form;
  const isUnsaved = cell.edited && cell.counts.dirty > 0;
  // An initial value that stays the same may come from a fetch that began before the save.
  if (!sent?.unconfirmed.has(cell) || isEqual(fresh, cell.initial)) return isUnsaved;
  const { value } = cell;
  const isEditedSince = cell.edited && !isEqual(value, sent.unconfirmed.get(cell));
  cell.each((below) => sent.unconfirmed.delete(below));
  if (isUnsaved && !isEditedSince) {
    sent.undos.push(() => {
      if (!cell.removed && isEqual(cell.value, fresh)) form.graph.cells.write(cell, value);
    });
  }
  return isEditedSince;
}

/** `fresh`, but with what the person has changed in `cell` and not saved. */
function keepingEdits(form: Form, cell: Cell, fresh: unknown): unknown {
  const { sent } = form;
  if (!cell.edited || (!cell.counts.dirty && !sent)) return fresh;
  if (!isMergeable(cell, fresh, sent)) return keepsValue(form, cell, fresh) ? cell.value : fresh;
  if (!isEqual(fresh, cell.initial)) sent?.unconfirmed.delete(cell);
  const merged = Array.isArray(fresh) ? [...fresh] : { ...(isData(fresh) && fresh) };
  for (const [key, child] of cell.children ?? []) {
    const value = keepingEdits(form, child, readKey(fresh, key));
    if (value !== undefined || Array.isArray(merged)) writeKey(merged, key, value);
    else delete merged[key];
  }
  cell.rearranged = false;
  return isData(fresh) || Object.keys(merged).length ? merged : fresh;
}

/** A list that is as it was saved answers to its initial rows again. */
function forgetMoves(form: Form): void {
  form.graph.settle();
  form.root.each((cell) => (cell.rearranged &&= cell.counts.dirty > 0));
}

/** Makes values that the form has had its clean state, and changes none. */
export function markSaved(form: Form, values: unknown): void {
  form.change(() => {
    form.root.initial = values;
    form.graph.cells.relocate(form.root);
    forgetMoves(form);
  });
}

/** Takes initial values that came late, or that a save has made. */
export function setInitialValues(form: Form, values: unknown): void {
  form.change(() => {
    const { root, graph } = form;
    graph.settle();
    const refused = new Map<Cell, unknown>();
    root.each((cell) => cell.parent && cell.serverErrors && refused.set(cell, cell.value));
    const fresh = adopt(values ?? {}, root.shape, form.seeds);
    const merged = keepingEdits(form, root, fresh);
    takeInitial(form, values, values == null && root.shape.outcomes[0]?.node.kind !== "object" ? undefined : fresh);
    graph.cells.write(root, merged);
    for (const [cell, value] of refused) if (!isEqual(cell.value, value)) form.setServerErrors(cell, undefined);
    forgetMoves(form);
  });
}
