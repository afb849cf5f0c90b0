import { isEqual, joinPath, readPath, splitPath } from "@reliant/core/values";
import type { Form } from "../form";
import { applyEdits, applyOverInitial, editsOf, heldEdits } from "./draftEdits";
import type { DraftEdit } from "./draftFormat";

/** What a form's edits are counted from. */
interface Baseline {
  readonly sent: unknown;
  readonly resets: number;
  readonly initial: unknown;
}

/** The names of a field and of all that it lies in. */
const namesDownTo = (path: readonly string[]): string[] => [
  "",
  ...path.map((_, depth) => joinPath(path.slice(0, depth + 1))),
];

/**
 * The edits that a draft has brought back, and that nobody has changed or sent since. They were made to a record that
 * may still be loading: until it is there, a field that was cleared looks like one that was never touched.
 */
export class RestoredEdits {
  /** By name, so that a keystroke costs the same however much was restored. */
  private readonly edits = new Map<string, DraftEdit>();
  private last: Baseline;

  constructor(private readonly form: Form) {
    this.last = this.now();
  }

  /** Makes the stored edits, and says whether the form then differs from its initial values by any of them. */
  restore(stored: readonly DraftEdit[]): boolean {
    applyEdits(this.form, stored);
    const held = heldEdits(this.form, stored);
    for (const edit of held) this.edits.set(joinPath(edit.path), edit);
    return this.anyDirty(held);
  }

  /** Lets go of those that the person has edited again. */
  noteEdited(names: readonly string[]): void {
    const { edits, form } = this;
    for (const edited of edits.size ? names : []) {
      const keys = splitPath(edited);
      for (const name of namesDownTo(keys)) edits.delete(name);
      if (!form.store.tree.variantsAt(keys).opens) continue;
      for (const [name, { path }] of edits) if (keys.every((key, depth) => key === path[depth])) edits.delete(name);
    }
  }

  /** Makes again each edit whose initial value has come, and says whether any of those is a change. */
  follow(): boolean {
    const { form, last } = this;
    const { initial, sent, resets } = (this.last = this.now());
    if (sent !== last.sent || resets !== last.resets) this.edits.clear();
    if (initial === last.initial) return false;
    const loaded = [...this.edits.values()].filter(
      ({ path }) => !isEqual(readPath(initial, path), readPath(last.initial, path)),
    );
    if (!loaded.length) return false;
    for (const { path } of loaded) this.edits.delete(joinPath(path));
    applyOverInitial(form, loaded);
    return this.anyDirty(loaded);
  }

  /** What there is to store: these as they were stored, and the form's other edits. */
  withNewer(): DraftEdit[] {
    const isRestored = ({ path }: DraftEdit): boolean => namesDownTo(path).some((name) => this.edits.has(name));
    return [...this.edits.values(), ...editsOf(this.form).filter((edit) => !isRestored(edit))];
  }

  private anyDirty(edits: readonly DraftEdit[]): boolean {
    return edits.some(({ path }) => !!this.form.store.find(path)?.counts.dirty);
  }

  private now(): Baseline {
    const { root, resets } = this.form.store;
    const { sent } = this.form.record;
    return { initial: root.initial, sent, resets };
  }
}
