import { isEqual } from "@reliant/core/values";
import { none, type FieldNode } from "../../store/fieldNode";
import type { EditKind, FieldDraft, FormPart, StateMembers } from "../../store/part";
import type { Store } from "../../store/store";
import type { FieldState } from "../../types";

/** A field that the person and somebody else have changed differently. The person's value stands meanwhile. */
export interface Conflict {
  /** What both changes began from. */
  readonly base: unknown;
  readonly theirs: unknown;
  /** It is about which rows a list has and their order, and not about what the rows hold. */
  readonly isAboutRows?: boolean;
}

/** The open conflicts of a form. */
export class Conflicts implements FormPart {
  private readonly byField = new Map<FieldNode, Conflict>();
  private names: readonly string[] = none;

  constructor(private readonly store: Store) {}

  /** The fields with a conflict. An inactive one is not sent, so its conflict waits until it is active again. */
  get fields(): FieldNode[] {
    return [...this.byField.keys()].filter(({ active }) => active);
  }

  get(field: FieldNode): Conflict | undefined {
    return this.byField.get(field);
  }

  set(field: FieldNode, conflict: Conflict | undefined): void {
    if (conflict) this.byField.set(field, conflict);
    else if (!this.byField.delete(field)) return;
    this.store.tree.noteChanged(field);
  }

  /** A person who edits a field has decided about it. */
  onEdit(field: FieldNode, kind: EditKind): void {
    if (!this.byField.size || this.store.isRestoring) return;
    field.parent?.upward((around) => this.get(around)?.isAboutRows || this.onRemove(around));
    if (kind === "value") this.onReset(field);
    else this.onRemove(field);
  }

  onReset(top: FieldNode): void {
    if (this.byField.size) top.each((field) => this.onRemove(field));
  }

  onRemove(field: FieldNode): void {
    this.set(field, undefined);
  }

  fieldState(state: FieldDraft, field: FieldNode | undefined, previous: FieldState | undefined): void {
    const conflict = field?.active ? this.get(field) : undefined;
    const shown = conflict && { theirs: conflict.theirs };
    state.conflict = isEqual(previous?.conflict, shown) ? previous?.conflict : shown;
  }

  formState(): StateMembers {
    const names = this.byField.size ? this.fields.map(({ name }) => name) : none;
    if (!isEqual(names, this.names)) this.names = names;
    return { conflicts: this.names };
  }
}
