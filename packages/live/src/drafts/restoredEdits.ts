import { isEqual, joinPath, readPath, splitPath } from "@reliant/core/values";
import type { StoredRecord } from "../parts/record/record";
import { resetField } from "../parts/record/revert";
import { EditApplier } from "./applyEdits";
import { collectEdits } from "./collectEdits";
import type { DraftEdit, DraftEntry } from "./draftFormat";
import { editsFor } from "./draftLocale";
import type { DraftSecrets } from "./draftSecrets";
import { keysIn, typedUnder } from "../parts/record/compare";

/** The names of a field and of all that it lies in. */
const namesDownTo = (path: readonly string[]): string[] => [
  "",
  ...path.map((_, depth) => joinPath(path.slice(0, depth + 1))),
];

/** The top fields that the record has values for. */
export function filledFields({ base, comparer, store }: StoredRecord): string[] {
  const isFilled = (key: string): boolean =>
    !comparer.same(typedUnder(store.root, key), readPath(base.values, [key]), undefined);
  return keysIn(base.values).filter(isFilled);
}

/**
 * Brings back a draft's edits, and keeps those that the form cannot hold in full yet. Until the record has loaded, a
 * cleared field looks untouched and a removed row is not there to remove; and the schema may get more choices later.
 */
export class RestoredEdits {
  /** By name, so that a keystroke costs the same however much was restored. */
  private readonly waiting = new Map<string, { edit: DraftEdit; isUnfit: boolean }>();
  /** What the draft's record had values for, while the form's record lacks some of that. */
  filled: readonly string[] | undefined = undefined;
  private last: { base: unknown; place: unknown; save: unknown; resets: number };

  constructor(
    private readonly record: StoredRecord,
    private readonly secrets: DraftSecrets,
  ) {
    this.last = this.now();
  }

  /** Makes the edits of these entries, the newest first. Says whether the form then has any of them unsaved. */
  restore(entries: readonly DraftEntry[]): boolean {
    const { record } = this;
    const { store } = record;
    const isFilled = new Set(filledFields(record));
    const applier = new EditApplier(record, this.secrets);
    store.restore(() => {
      for (const entry of entries) {
        const { filled, record: id } = entry;
        const missing = id === undefined ? (filled ?? []).filter((key) => !isFilled.has(key)) : [];
        if (missing.length) this.filled = filled;
        for (const edit of editsFor(entry, store.root.variants, store.settings)) {
          const outcome = applier.apply(edit);
          const hasNoBase = !edit.bases && !edit.rows;
          const mayNeedRecord = outcome === "applied" && (missing.length > 0 || hasNoBase);
          record.awaitsPerson ||= mayNeedRecord || (outcome === "applied" && this.isLocked(edit));
          if (mayNeedRecord || outcome === "unfit") this.keep(edit, outcome === "unfit");
        }
        // A colleague may have cleared a field or two, and placeholders may fill a few.
        record.isMissing ||= missing.length > 0 && missing.length * 2 > filled!.length;
      }
    });
    this.last = this.now();
    return entries.some(({ edits }) => this.anyUnsaved(edits));
  }

  /** Lets go of those that the person has edited again. */
  noteEdited(names: readonly string[]): void {
    const { waiting } = this;
    for (const edited of waiting.size ? names : []) {
      const keys = splitPath(edited);
      for (const name of namesDownTo(keys)) waiting.delete(name);
      if (!this.record.store.tree.variantsAt(keys).opens) continue;
      for (const [name, { edit }] of waiting)
        if (keys.every((key, depth) => key === edit.path[depth])) waiting.delete(name);
    }
  }

  /** Makes again each edit whose field has loaded or now fits, and says whether any of those is unsaved. */
  follow(): boolean {
    const { record, last, waiting } = this;
    const { store } = record;
    const now = (this.last = this.now());
    if (now.save !== last.save || now.resets !== last.resets) {
      waiting.clear();
      this.filled = undefined;
    }
    if (!waiting.size || (now.base === last.base && now.place === last.place)) return false;
    const hasLoaded = !isEqual(now.base, last.base);
    const due = [...waiting.values()].filter(({ edit: { path }, isUnfit }) =>
      isUnfit ? now.place !== last.place : !isEqual(readPath(now.base, path), readPath(last.base, path)),
    );
    const applier = new EditApplier(record, this.secrets);
    store.restore(() => {
      for (const { edit, isUnfit } of due) {
        if (!isUnfit) resetField(record, store.tree.find(edit.path));
        if (applier.apply(edit) !== "unfit" && (edit.bases || edit.rows || !this.anyUnsaved([edit])))
          waiting.delete(joinPath(edit.path));
      }
      if (!hasLoaded) return;
      this.filled = undefined;
      for (const [name, { edit, isUnfit }] of waiting) if (!isUnfit && (edit.bases || edit.rows)) waiting.delete(name);
      record.awaitsPerson &&= [...waiting.values()].some(({ isUnfit }) => !isUnfit);
    });
    return this.anyUnsaved(due.map(({ edit }) => edit));
  }

  /** What there is to store: the edits that wait, as they were stored, and the form's other edits. */
  withNewer(): DraftEdit[] {
    const isWaiting = ({ path }: DraftEdit): boolean => namesDownTo(path).some((name) => this.waiting.has(name));
    const others = collectEdits(this.record, this.secrets).filter((edit) => !isWaiting(edit));
    return [...Array.from(this.waiting.values(), ({ edit }) => edit), ...others];
  }

  /** Somebody who may only look at a record has not meant to save an old draft of it. */
  private isLocked({ path }: DraftEdit): boolean {
    const { snapshots } = this.record.store;
    const { disabled, readOnly } = snapshots.getField(snapshots.at(path));
    return disabled || readOnly;
  }

  private keep(edit: DraftEdit, isUnfit: boolean): void {
    if (!this.waiting.has(joinPath(edit.path))) this.waiting.set(joinPath(edit.path), { edit, isUnfit });
  }

  private anyUnsaved(edits: readonly DraftEdit[]): boolean {
    const { store, comparer } = this.record;
    return edits.some(({ path }) => {
      const field = path.reduce((above, key) => above?.children?.get(key), store.root as typeof store.root | undefined);
      return !!field?.edited && !comparer.same(field, field.value, field.initial);
    });
  }

  private now(): RestoredEdits["last"] {
    const { base, saves, store } = this.record;
    return { base: base.values, place: store.settings.place, save: saves.last, resets: store.resets };
  }
}
