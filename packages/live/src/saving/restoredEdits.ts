import { isEqual, joinPath, readPath } from "@reliant/core";
import type { Form } from "../form/form";
import { applyEdits, applyOverInitial, editsOf, heldEdits } from "./draftEdits";
import type { DraftEdit } from "./draftFormat";

/** What a form's edits are counted from. */
interface Baseline extends Pick<Form, "sent" | "resets"> {
  readonly initial: unknown;
}

const isWithin = (name: string, group: string): boolean =>
  !group || name === group || name.startsWith(`${group}.`) || name.startsWith(`${group}[`);

const overlaps = (edit: DraftEdit, name: string): boolean =>
  isWithin(name, joinPath(edit.path)) || isWithin(joinPath(edit.path), name);

/**
 * The edits that a draft has brought back, and that nobody has changed or sent since. They were made to a record that
 * may still be loading: until it is there, a field that was cleared looks like one that was never touched.
 */
export class RestoredEdits {
  private edits: readonly DraftEdit[] = [];
  private last: Baseline;

  constructor(private readonly form: Form) {
    this.last = this.now();
  }

  /** Makes the stored edits, and says whether the form then differs from its initial values by any of them. */
  restore(stored: readonly DraftEdit[]): boolean {
    applyEdits(this.form, stored);
    this.edits = heldEdits(this.form, stored);
    return this.anyDirty(this.edits);
  }

  /** Lets go of those that the person has edited again. */
  noteEdited(names: readonly string[]): void {
    this.edits = this.edits.filter((edit) => !names.some((name) => overlaps(edit, name)));
  }

  /** Makes again each edit whose initial value has come, and says whether any of those is a change. */
  follow(): boolean {
    const { form, last } = this;
    const { initial, sent, resets } = (this.last = this.now());
    if (sent !== last.sent || resets !== last.resets) this.edits = [];
    if (initial === last.initial) return false;
    const loaded = this.edits.filter(({ path }) => !isEqual(readPath(initial, path), readPath(last.initial, path)));
    if (!loaded.length) return false;
    this.edits = this.edits.filter((edit) => !loaded.includes(edit));
    applyOverInitial(form, loaded);
    return this.anyDirty(loaded);
  }

  /** What there is to store: these as they were stored, and the form's other edits. */
  withNewer(): DraftEdit[] {
    const isRestored = ({ path }: DraftEdit): boolean => this.edits.some((edit) => overlaps(edit, joinPath(path)));
    return [...this.edits, ...editsOf(this.form).filter((edit) => !isRestored(edit))];
  }

  private anyDirty(edits: readonly DraftEdit[]): boolean {
    return edits.some(({ path }) => !!this.form.find(path)?.counts.dirty);
  }

  private now(): Baseline {
    const { root, sent, resets } = this.form;
    return { initial: root.initial, sent, resets };
  }
}
