import { isBlank, isEqual, isPlainObject, readKey } from "@reliant/core/values";
import { listOf } from "../../schema/valueType";
import { mayBe, variantsUnder } from "../../schema/variants";
import type { FieldNode } from "../../store/fieldNode";
import { isComputed, keysIn } from "./compare";
import { ListMerge, type Sides } from "./mergeRows";
import type { StoredRecord } from "./record";
import type { Held } from "./rowOwners";
import type { Save } from "./save";
import type { Version } from "./version";

/** Merges what the server says now, which is `record.base` already, into the form: field by field, and row by row. */
export class Merge {
  /** `base` is the version that the person's edits were made to. */
  constructor(
    readonly record: StoredRecord,
    readonly base: Version,
  ) {}

  mergeField(field: FieldNode, sides: Sides): void {
    const { store, conflicts, host } = this.record;
    const { variants, raw } = field;
    const { base, theirs } = sides;
    if (isComputed(field)) return;
    const isList = mayBe(variants, "array") && [raw, theirs].every((one) => Array.isArray(one) || isBlank(one));
    const isEdited = sides.isReplaced || field.edited;
    if (isList && Array.isArray(raw) && (isEdited || Array.isArray(theirs))) {
      const isOneValue = !variantsUnder(variants, "0").opens && host.isOneValue(field);
      if (!isOneValue) return new ListMerge(this, field, sides).run();
    }
    const isTuple = !isList && [raw, theirs].every(Array.isArray) && listOf(theirs).length === field.length;
    // A group that the server has cleared is one value, or the person's edit would be left in it alone.
    const isGroup = isPlainObject(raw) && (isPlainObject(theirs) || (isEdited && isBlank(theirs) && isBlank(base)));
    if (!variants.opens || !(isGroup || isTuple)) return this.mergeValue(field, sides, isEdited);

    const since = conflicts.get(field)?.base ?? base;
    if (isPlainObject(theirs)) conflicts.set(field, undefined);
    else if (conflicts.get(field)) return;
    for (const key of new Set([...(field.children?.keys() ?? []), ...keysIn(theirs)])) {
      this.mergeField(store.tree.child(field, key)!, {
        base: readKey(since, key),
        theirs: readKey(theirs, key),
        sent: sides.sent.map(({ version, value }) => ({ version, value: readKey(value, key) })),
        isReplaced: sides.isReplaced,
      });
    }
  }

  private mergeValue(field: FieldNode, sides: Sides, isEdited: boolean): void {
    const { store, conflicts, comparer, typedText } = this.record;
    const { theirs } = sides;
    const mine = field.value;
    const same = (a: unknown, b: unknown): boolean => comparer.same(field, a, b);
    const { base } = conflicts.get(field) ?? sides;
    const isNews = !same(theirs, base);
    const isChanged = isEdited && !same(mine, base) && (mine === undefined || mine !== field.cleanValue);
    conflicts.set(field, undefined);

    const sent = this.savesThatChange(field, sides.sent, base);
    // An unchanged value is no tidied copy of what was sent, since it may come from a fetch that began before the save.
    const shows = isNews ? comparer.alike : comparer.same;
    const shown = sent.map(({ value }) => shows(field, value, theirs)).lastIndexOf(true);
    sent.forEach(({ version }, index) => {
      const isAccountedFor = index <= shown || (isNews && version.status === "failed");
      if (isAccountedFor) version.confirmed.add(field);
      else if (!version.crossings.has(field)) version.unconfirmed.add(field);
    });
    const mayBeStored = sent.filter(({ version }) => version.status !== "failed");

    if (!isEdited && !sent.length) {
      if (!isEqual(mine, theirs)) store.tree.write(field, theirs);
    } else if (same(mine, theirs) || (isNews && shown >= 0 && same(mine, sent[shown]!.value))) {
      typedText.takeAnswer(field, theirs);
    } else if (isNews && shown < 0 && mayBeStored.length) {
      this.mergeOverSave(field, mayBeStored, base, theirs);
    } else if (isNews && shown < 0 && !isChanged) {
      store.tree.write(field, theirs);
    } else if (isChanged || sent.length) {
      // A row that was set as a whole has no edited fields, and the next merge must still find the person's value.
      field.upward((around) => (around.edited = true));
      if (isNews && shown < 0) conflicts.set(field, { base, theirs });
    }
    if (isNews && shown < 0 && !mayBeStored.length) this.noteTheirChange(field, base, theirs);
  }

  /** The saves that the server's values have yet to account for at this field, the oldest first. */
  private savesThatChange(field: FieldNode, sent: readonly Held<Save>[], base: unknown): Held<Save>[] {
    const open = sent.filter(({ version }) => !version.confirmed.has(field));
    // An autosave has made what it sent the base. A later save of the base's value takes back an earlier one.
    const first = open.findIndex(
      ({ version, value }) => (version === this.base && field.edited) || !this.record.comparer.same(field, value, base),
    );
    const changing = first < 0 ? [] : open.splice(first);
    // The others must not pass for changes once the base has moved on.
    for (const { version } of open) version.confirmed.add(field);
    return changing;
  }

  /** `theirs` is either what the server made of the last save, or a colleague's value. */
  private mergeOverSave(field: FieldNode, saves: readonly Held<Save>[], base: unknown, theirs: unknown): void {
    const { store, conflicts, comparer, typedText } = this.record;
    const { version: save, value: sent } = saves[saves.length - 1]!;
    for (const { version } of saves) {
      version.unconfirmed.delete(field);
      if (!version.isAwaited) version.confirmed.add(field);
    }
    const isAsSent = comparer.same(field, field.value, sent);
    if (save.isAwaited || save.kind !== "autosave")
      save.crossings.set(field, { base: save.crossings.get(field)?.base ?? base, sent, theirs });
    if (save.isAwaited) {
      // How the save ends decides which it is. Until then what was typed stays, and a submitted form is not dirty with it.
      if (isAsSent && save.kind !== "autosave") field.cleanValue = field.value;
      return;
    }
    if (!isAsSent) conflicts.set(field, { base: sent, theirs });
    else if (save.isRecent) typedText.takeAnswer(field, theirs);
    else store.tree.write(field, theirs);
    this.noteTheirChange(field, sent, theirs);
  }

  private noteTheirChange(field: FieldNode, base: unknown, theirs: unknown): void {
    for (const listener of this.record.listeners) listener.onTheirChange?.(field, base, theirs);
  }
}
