import { readKey } from "@reliant/core/values";
import { listOf } from "../../schema/valueType";
import type { FieldNode } from "../../store/fieldNode";
import { typedUnder } from "./compare";
import type { StoredRecord } from "./record";
import type { RowMatcher, SoughtRow } from "./rowMatcher";
import { arrangeRows, isOnForm, isReordered, NewRow, weave } from "./rowOrder";
import type { Held } from "./rowOwners";
import type { Save } from "./save";
import type { Version } from "./version";

/** What the versions of the record hold at one field, besides the form's own value. */
export interface Sides {
  /** What the person's edits were made to. */
  readonly base: unknown;
  /** What the server says now. */
  readonly theirs: unknown;
  /** What the saves sent, the oldest first. */
  readonly sent: readonly Held<Save>[];
  /** The field is in a row that was set as a whole value, so any difference from `base` is the person's. */
  readonly isReplaced: boolean;
}

/** The merge that a list is part of. */
interface MergeHost {
  readonly record: StoredRecord;
  readonly base: Version;
  mergeField(field: FieldNode, sides: Sides): void;
}

/** A list as one version of the record has it: its rows in order, by their nodes. */
type VersionRows = Map<object, unknown>;

/** Merges a list row by row. Each row keeps its node, and so its key, its errors and the focus. */
export class ListMerge {
  private readonly mine: FieldNode[];
  private readonly theirs: unknown[];
  private readonly base: VersionRows;
  private readonly sent: { save: Save; rows: VersionRows }[];
  private readonly matcher: RowMatcher;
  /** The rows that the base knows by their nodes, and not only by their ids or contents. */
  private readonly tracked: Set<unknown>;

  constructor(
    private readonly merge: MergeHost,
    private readonly list: FieldNode,
    private readonly sides: Sides,
  ) {
    const { base } = merge;
    const { store, owners, conflicts } = merge.record;
    this.tracked = new Set(base.rowsOf(list));
    const rowsIn = (held: Held): VersionRows =>
      new Map(owners.of(list, held).map((owner, index) => [owner ?? {}, (held.value as unknown[])[index]]));
    this.mine = store.tree.rowsOf(list);
    this.theirs = listOf(sides.theirs);
    this.base = rowsIn({ version: base, value: sides.base });
    // A row that the server deleted under an edit is still measured from what it held, should it come back.
    for (const row of this.mine)
      if (conflicts.get(row) && !this.base.has(row)) this.base.set(row, conflicts.get(row)!.base);
    this.sent = sides.sent.map((held) => ({
      save: held.version,
      rows: held.version === base ? this.base : rowsIn(held),
    }));
    this.matcher = owners.matcher(list, this.theirs, [...this.base.values()]);
  }

  run(): void {
    const { merge, list, matcher, theirs } = this;
    const { store, base: next } = merge.record;
    this.matchRows();
    const myOrder = this.mine.filter((row) => this.mergeRow(row));
    const hasMovedRows = this.hasMovedRows();
    this.noteConflict(hasMovedRows);
    for (const { save, rows } of this.sent) {
      save.keepRows(list);
      if (!save.confirmed.has(list)) (this.shows(save, rows) ? save.confirmed : save.unconfirmed).add(list);
    }

    // Each of their rows is a row of the form, one that the person has removed, or a new one.
    const theirRows = matcher.owners.map((owner, index) => owner ?? new NewRow(theirs[index]));
    const theirOrder = theirRows.filter((row) => row instanceof NewRow || isOnForm(row));
    const order = hasMovedRows ? weave(myOrder, theirOrder) : weave(theirOrder, myOrder);
    if (order.some((row, index) => row !== this.mine[index]))
      for (const listener of merge.record.listeners) listener.onRowsMerged?.();
    next.setRows(list, theirRows.map(arrangeRows(store.tree, list, order)));
  }

  /** Finds each row of the base and of the saves among theirs. The version that is most like theirs goes first. */
  private matchRows(): void {
    const { matcher, theirs, base } = this;
    const { comparer, draftedRows } = this.merge.record;
    const rowType = typedUnder(this.list, "0");
    const versions = [...this.sent].reverse().filter(({ rows }) => rows !== base) as {
      save?: Save;
      rows: VersionRows;
    }[];
    const ranked = [...versions, { save: this.sent.find(({ rows }) => rows === base)?.save, rows: base }].map(
      ({ save, rows }) => {
        const sought = Array.from(rows, ([owner, value]) => this.sought(owner, value, !!save));
        const inPlace =
          versions.length && sought.filter(({ value }, at) => comparer.alike(rowType, value, theirs[at])).length;
        return { save, sought, likeness: inPlace - Math.abs(rows.size - theirs.length) };
      },
    );
    ranked.sort((a, b) => b.likeness - a.likeness);
    for (const { sought } of ranked) matcher.byId(sought);
    matcher.byId(this.mine.filter((row) => !base.has(row)).map((row) => ({ owner: row, value: row.value })));
    for (const { sought } of ranked) matcher.byContent(sought);
    for (const row of this.mine.filter((one) => !base.has(one))) {
      const drafted = draftedRows.get(row)?.filter((value) => matcher.hasFreeText(value)) ?? [];
      if (drafted.length && !matcher.indexes.has(row))
        matcher.byContent(drafted.map((value) => this.sought(row, value, true)));
    }
    const { save, sought } = ranked[0]!;
    // The answer to a save has the rows that were sent, in their order. A new row is trusted to that only once it is saved.
    matcher.byPosition(sought, ({ owner, isNew, value }) =>
      isNew
        ? save?.status === "saved"
        : !!save && save.status !== "failed" && !comparer.same(rowType, value, base.get(owner)),
    );
  }

  private sought(owner: object, value: unknown, wasSent: boolean): SoughtRow {
    const isUntouched = isOnForm(owner) && !this.isChanged(owner) && this.base.has(owner) && !wasSent;
    // A row that an autosave has made initial is new until the server has said what it made of it.
    const isNew = !this.base.has(owner) || this.merge.record.addedRows.has(owner);
    return { owner, value, isNew, edited: isUntouched ? undefined : { value: isOnForm(owner) ? owner.value : value } };
  }

  private isChanged(row: FieldNode): boolean {
    const mayDiffer = row.edited || this.sides.isReplaced || !this.tracked.has(row);
    return mayDiffer && !this.merge.record.comparer.same(row, row.value, this.base.get(row));
  }

  /** Merges one row of the form, and says whether it stays. */
  private mergeRow(row: FieldNode): boolean {
    const { merge, base } = this;
    const { conflicts, addedRows } = merge.record;
    const index = this.matcher.indexes.get(row);
    const saves = this.sent.filter(({ rows }) => rows.has(row));
    if (index === undefined) {
      if (!base.has(row)) return this.list.edited || this.sides.isReplaced;
      // A row that came back after its removal was sent is a new row.
      if (this.sent.some(({ save }) => save.removedRows.has(row))) return true;
      const isChanged = this.isChanged(row) || !!conflicts.get(row);
      if (isChanged) conflicts.set(row, { base: base.get(row), theirs: undefined });
      return isChanged;
    }
    const isAdded = !base.has(row);
    const [idKey] = this.matcher.idPath ?? [];
    addedRows.delete(row);
    merge.mergeField(row, {
      // A new row has no base but its temporary id, which gives way to the server's.
      base: isAdded ? idKey && { [idKey]: readKey(row.value, idKey) } : base.get(row),
      theirs: this.theirs[index],
      sent: saves.map(({ save, rows }) => ({ version: save, value: rows.get(row) })),
      isReplaced: this.sides.isReplaced || isAdded || !this.tracked.has(row),
    });
    return true;
  }

  private hasMovedRows(): boolean {
    const open = this.sent.filter(({ save }) => !save.confirmed.has(this.list));
    return [this.base, ...open.map(({ rows }) => rows)].some((rows) => isReordered(rows.keys(), this.mine));
  }

  /** Whether their list shows the rows that a save added, removed and moved. */
  private shows(save: Save, sent: VersionRows): boolean {
    const { base } = this;
    const { indexes, owners } = this.matcher;
    if ([...sent.keys()].some((row) => !base.has(row) && !indexes.has(row))) return false;
    if ([...indexes.keys()].some((row) => save.removedRows.has(row))) return false;
    return !isReordered(base.keys(), sent.keys()) || !isReordered(sent.keys(), owners);
  }

  /** A list has a conflict if they changed a row that the person removed, or if both moved rows, differently. */
  private noteConflict(hasMovedRows: boolean): void {
    const { list, theirs, matcher } = this;
    const { conflicts, comparer } = this.merge.record;
    const versions = [this.base, ...this.sent.map(({ rows }) => rows)];
    const rowType = typedUnder(list, "0");
    const removed = [...matcher.indexes].filter(([owner]) => !isOnForm(owner));
    const isChangedByThem = ([owner, index]: [object, number]): boolean =>
      this.base.has(owner) &&
      !versions.some((rows) => rows.has(owner) && comparer.alike(rowType, rows.get(owner), theirs[index]));
    const differsInOrder = isReordered(this.mine, matcher.owners);
    const bothMoved =
      differsInOrder && hasMovedRows && versions.every((rows) => isReordered(rows.keys(), matcher.owners));
    const isStillOpen = !!conflicts.get(list) && (removed.length > 0 || differsInOrder);
    const hasConflict = bothMoved || isStillOpen || removed.some(isChangedByThem);
    conflicts.set(list, hasConflict ? { base: this.sides.base, theirs, isAboutRows: true } : undefined);
  }
}
