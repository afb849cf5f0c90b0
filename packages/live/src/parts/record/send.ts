import { isEqual } from "@reliant/core/values";
import type { StoredRecord } from "./record";
import type { Save, SaveKind } from "./save";

/** Notes that the form's values are being sent. */
export function beginSave(record: StoredRecord, kind: SaveKind): Save {
  const { base, addedRows } = record;
  const save = record.saves.begin(kind, record.conflicts.fields);
  record.revision++;
  if (kind !== "autosave") record.awaitsPerson = false;
  for (const changed of save.unconfirmed)
    changed.each((list) => {
      if (!Array.isArray(list.raw)) return;
      const known = new Set(base.rowsOf(list));
      list.children?.forEach((row) => known.has(row) || row.each((added) => addedRows.add(added)));
      for (const row of known) if (row?.removed) save.removedRows.add(row);
    });
  return save;
}

/** Decides each field at which the server's values crossed a save: they were its answer, or a colleague's change. */
function settleCrossings(record: StoredRecord, save: Save): void {
  const { tree } = record.store;
  const { same } = record.comparer;
  // A function that passes on the server's answer ends at once. `onSubmit` may also go on to other work first.
  const wereOlder = save.unconfirmed.size > 0;
  const isAnswer = save.news === "justNow" || (save.kind !== "autosave" && !wereOlder);
  for (const [field, { base, sent, theirs }] of save.crossings) {
    if (field.removed || !same(field, record.baseOf(field), theirs)) continue;
    if (save.status === "saved" && isAnswer) {
      save.confirmed.add(field);
      if (same(field, field.value, sent)) record.typedText.takeAnswer(field, theirs);
      continue;
    }
    // A post has shown their value at once, so what it sent has to come back.
    if (save.kind !== "autosave" && isEqual(field.value, theirs)) tree.write(field, sent);
    field.cleanValue = undefined;
    tree.toCheck.add(field);
    save.unconfirmed.add(field);
    save.confirmed.delete(field);
    // Values that lacked another of its changes were older than the save, which has then overwritten them.
    if ((save.status === "saved" && wereOlder) || same(field, field.value, theirs)) continue;
    if (save.status !== "saved" && same(field, field.value, base)) tree.write(field, theirs);
    else record.conflicts.set(field, { base, theirs });
  }
  // Errors may still follow a submit whose handler did not wait for the server.
  if (save.kind === "autosave" || !isAnswer) save.crossings.clear();
}

/** What an autosave has stored is the clean state, unless something newer has become that meanwhile. */
function markSaved(record: StoredRecord, save: Save): void {
  const { root } = record.store;
  const isOvertaken = save.news !== "none" || [...save.overlaps].some((other) => other === record.base);
  if (!isOvertaken) record.markClean(save);
  else if (save.unconfirmed.size && !record.needsPerson && record.comparer.same(root, save.values, root.value))
    record.markClean();
  else return;
  if (!save.overlaps.size) save.unconfirmed.clear();
}

/** Notes how a save has ended. One that seemed saved can still be refused, since its errors may come late. */
export function endSave(record: StoredRecord, save: Save, status: "saved" | "failed" | "refused"): void {
  const { saves, conflicts } = record;
  if (save.status !== "sending" && (status === "saved" || save.status !== "saved")) return;
  record.store.change(() => {
    save.end(status);
    record.revision++;
    record.leftBehind.delete(save);
    if (!saves.open.includes(save)) return;
    if (!save.isDetached) settleCrossings(record, save);
    if (status === "refused") saves.drop((other) => other === save);
    if (status !== "saved") return;
    saves.supersedeBy(save);
    // By submitting, the person has chosen their own side of the conflicts that they could see.
    for (const field of save.conflicts) conflicts.set(field, undefined);
    if (save.kind === "autosave" && !save.isDetached) markSaved(record, save);
    if (save.news !== "none") saves.dropConfirmed();
  });
}
