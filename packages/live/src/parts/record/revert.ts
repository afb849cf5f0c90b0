import { SchemaError } from "@reliant/core";
import { isEqual } from "@reliant/core/values";
import { adopt } from "../../schema/adopt";
import { listOf } from "../../schema/valueType";
import type { FieldNode } from "../../store/fieldNode";
import type { StoredRecord } from "./record";
import { arrangeRows, NewRow, weave } from "./rowOrder";

/** Gives a field what the server last said of it, as if nobody had used it. Call it inside a change. */
export function resetField(record: StoredRecord, field: FieldNode | undefined): void {
  if (!field) return;
  const { store, saves } = record;
  const { tree } = store;
  const isInRow = field.path.some((key) => typeof key === "number");
  const initial = isInRow ? record.baseOf(field) : field.initial;
  // A row that was added has no initial value, and starts as a new row does.
  const value = initial === undefined ? adopt(undefined, field.variants, record.host.usesDefaults) : initial;
  if (!isEqual(field.value, value)) {
    const sent = saves.open.filter((save) => save !== record.base);
    for (const save of sent) save.keepRowsIn(field);
    tree.write(tree.make(field.path), value);
    for (const save of sent) save.noteReplaced(field);
    field.each((list) => Array.isArray(list.raw) && record.base.setRows(list, tree.rowsOf(list)));
    saves.noteEdit();
    store.snapshots.edited.add(field.name);
  }
  store.forgetUse(field, false);
}

/** Gives a list the server's rows in the server's order. The person's edits inside rows stay, and so do new rows. */
function takeTheirRows(record: StoredRecord, list: FieldNode): void {
  const { store, base } = record;
  const theirs = listOf(record.baseOf(list));
  const theirRows = record.owners
    .of(list, { version: base, value: theirs })
    .map((row, index) => (row && !row.removed ? row : new NewRow(theirs[index])));
  store.edit(list, "rows", () => {
    const nodeOf = arrangeRows(store.tree, list, weave(theirRows, store.tree.rowsOf(list)));
    base.setRows(list, theirRows.map(nodeOf));
  });
}

/** Settles a field's conflict, if it has one. */
export function resolveConflict(record: StoredRecord, field: FieldNode | undefined, side: string): void {
  if (side !== "mine" && side !== "theirs")
    throw new SchemaError(`resolveConflict takes "mine" or "theirs", not "${side}"`);
  const { store, conflicts } = record;
  const conflict = field && conflicts.get(field);
  if (!conflict) return;
  const { tree } = store;
  const list = field.parent?.inner?.node.kind === "array" ? field.parent : undefined;
  store.restore(() => {
    conflicts.set(field, undefined);
    record.revision++;
    record.awaitsPerson = false;
    store.snapshots.edited.add(field.name);
    if (side === "mine") return;
    if (conflict.isAboutRows) return takeTheirRows(record, field);
    conflicts.onReset(field);
    if (!list || conflict.theirs !== undefined) return store.setValue(field.path, conflict.theirs);
    const others = tree.rowsOf(list).filter((row) => row !== field);
    store.edit(list, "rows", () => tree.arrange(list, others));
  });
}
