import type { FieldNode } from "../../store/fieldNode";
import { patchFields } from "./changes";
import type { Comparer } from "./compare";
import { Save, type SaveKind } from "./save";

/** An answer may come after that of a later save, so this many saves are remembered after they have ended. */
const MAX_ENDED = 4;

/** The saves that the server's values have yet to account for. They say what the server may hold by now. */
export class Saves {
  /** The oldest first. */
  open: Save[] = [];
  /** The last one that began, until the form is reset. */
  last: Save | undefined = undefined;

  constructor(
    private readonly root: FieldNode,
    private readonly comparer: Comparer,
  ) {}

  /** The open saves whose rows are still the form's. */
  get attached(): Save[] {
    return this.open.filter(({ isDetached }) => !isDetached);
  }

  /** The fields, and the groups around them, at which the server may hold something that the form does not show. */
  fieldsInDoubt(): Set<FieldNode> {
    const { root } = this;
    const fields = new Set<FieldNode>();
    for (const { unconfirmed, values } of this.open) {
      if (!unconfirmed.size || this.comparer.same(root, values, root.value)) continue;
      for (const field of unconfirmed) field.upward((around) => fields.add(around));
    }
    return fields;
  }

  begin(kind: SaveKind, conflicts: readonly FieldNode[]): Save {
    const inDoubt = this.fieldsInDoubt();
    const changed = patchFields(this.root, (field) => field.counts.dirty || inDoubt.has(field));
    const save = new Save(this.root, kind, new Set(changed), conflicts);
    for (const other of this.open.filter(({ isAwaited }) => isAwaited)) {
      other.overlaps.add(save);
      save.overlaps.add(other);
    }
    const forgotten = this.open.filter(({ isAwaited }) => !isAwaited).slice(0, -MAX_ENDED);
    // What an older save leaves in doubt, this one has sent too.
    this.drop((other) => forgotten.includes(other));
    this.open.push(save);
    return (this.last = save);
  }

  noteEdit(): void {
    this.last?.noteEdit();
    for (const save of this.open) save.noteEdit();
  }

  /** Notes that `save` is stored, and so has overwritten every save that had ended before it began. */
  supersedeBy(save: Save): void {
    const older = this.open.slice(0, this.open.indexOf(save)).filter((other) => !save.overlaps.has(other));
    for (const { unconfirmed } of older) unconfirmed.clear();
    // The answer to an older submit may still come, and must not be taken for a colleague's change.
    this.drop((other) => older.includes(other) && (save.kind === "autosave" || other.status === "failed"));
  }

  /** Forgets the saves that have ended, and that the server's values have accounted for. */
  dropConfirmed(): void {
    this.drop(({ isAwaited, unconfirmed, crossings }) => !isAwaited && !unconfirmed.size && !crossings.size);
  }

  drop(which: (save: Save) => boolean): void {
    const dropped = this.open.filter(which);
    this.open = this.open.filter((save) => !dropped.includes(save));
    // A chain of overlaps would keep every save of the form in memory.
    for (const { overlaps } of dropped) overlaps.clear();
  }
}
