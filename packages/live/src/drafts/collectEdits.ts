import { isBlank, isData, isPlainObject, readKey } from "@reliant/core/values";
import { isComputed } from "../parts/record/compare";
import { idOf } from "../parts/record/identity";
import type { StoredRecord } from "../parts/record/record";
import { isReordered } from "../parts/record/rowOrder";
import type { Version } from "../parts/record/version";
import { listOf } from "../schema/valueType";
import { variantsUnder } from "../schema/variants";
import type { FieldNode } from "../store/fieldNode";
import type { DraftEdit, RowEdit } from "./draftFormat";
import type { DraftSecrets } from "./draftSecrets";
import { MAX_EARLIER, noteOf } from "./newRows";

/** A value, and what may be stored of it. */
interface Side {
  readonly value: unknown;
  readonly storable: unknown;
}

/** What the form, the server and the saves under way hold at one field. */
interface Sides {
  readonly mine: unknown;
  readonly base: Side;
  readonly sent: readonly (Side & { readonly version: Version })[];
  /** The field is in a row that was set as a whole value, so it may differ without being marked as edited. */
  readonly isReplaced: boolean;
}

const sideAt = <Of extends Side>(side: Of, key: string | number): Of => ({
  ...side,
  value: readKey(side.value, key),
  storable: readKey(side.storable, key),
});

/** Works out what the person has changed and not saved, and what each change was based on. */
class EditCollector {
  constructor(
    private readonly record: StoredRecord,
    private readonly secrets: DraftSecrets,
  ) {}

  editsIn(field: FieldNode, path: readonly string[], sides: Sides): DraftEdit[] {
    const { record } = this;
    const { variants, raw } = field;
    if (!(field.edited || sides.isReplaced) || isComputed(field) || this.secrets.covers(field)) return [];
    const conflict = record.conflicts.get(field);
    // An edit with a conflict is still based on what the person saw, so that the conflict comes back with it.
    const base = conflict ? this.sideFor(field, conflict.base) : sides.base;
    if (variants.opens && isPlainObject(raw))
      return [...(field.children ?? [])].flatMap(([key, child]) =>
        this.editsIn(child, [...path, key], {
          mine: readKey(sides.mine, key),
          base: sideAt(base, key),
          sent: sides.sent.map((side) => sideAt(side, key)),
          isReplaced: sides.isReplaced,
        }),
      );
    const isOneValue = !variantsUnder(variants, "0").opens && record.host.isOneValue(field);
    if (field.inner?.node.kind === "array" && !isOneValue) return this.editOfList(field, path, sides);

    const sent = sides.sent.filter(({ value }) => !record.comparer.same(field, value, base.value));
    const isUnsaved = sent.length > 0 || !record.comparer.same(field, field.value, base.value);
    const isCleared = isBlank(raw) || (Array.isArray(raw) && raw.every(isBlank));
    if (
      !isUnsaved ||
      (!sent.length && raw !== undefined && raw === field.cleanValue) ||
      (sides.mine === undefined && !isCleared)
    )
      return [];
    const bases = [base, ...sent].map(({ storable }) => storable ?? null);
    return [{ path, value: sides.mine ?? raw, bases }];
  }

  private editOfList(list: FieldNode, path: readonly string[], sides: Sides): DraftEdit[] {
    const { owners, conflicts, store, base, comparer, draftedRows } = this.record;
    const mine = store.tree.rowsOf(list);
    const baseRows = owners.of(list, { version: base, value: sides.base.value });
    const positions = new Map(baseRows.map((row, index) => [row, index]));
    const tracked = new Set(base.rowsOf(list));
    const sentPositions = sides.sent.map((side) => new Map(owners.of(list, side).map((row, index) => [row, index])));
    const isMoved = isReordered(baseRows, mine);

    const rows = mine.flatMap((row, to): RowEdit[] => {
      const from = positions.get(row);
      const deleted = from === undefined ? conflicts.get(row) : undefined;
      const value = readKey(sides.mine, to);
      const sent = sides.sent.flatMap((side, at) =>
        sentPositions[at]!.has(row) ? sideAt(side, sentPositions[at]!.get(row)!) : [],
      );
      if (from === undefined && !deleted) {
        const { key, earlier } = noteOf(row);
        const drafted = (draftedRows.get(row) ?? []).filter((form) => !comparer.same(row, form, value));
        draftedRows.set(row, [...drafted, value].slice(-MAX_EARLIER));
        const forms = [...earlier, ...sent.map(({ storable }) => storable)].slice(-MAX_EARLIER);
        return [{ to, value: value ?? null, key, earlier: forms }];
      }
      const rowBase = deleted ? this.sideFor(row, deleted.base) : sideAt(sides.base, from!);
      const edits = this.editsIn(row, [], {
        mine: value,
        base: rowBase,
        sent,
        isReplaced: sides.isReplaced || !tracked.has(row),
      });
      return edits.length || isMoved ? [{ base: rowBase.storable ?? null, from: from ?? to, to, edits }] : [];
    });
    const conflict = conflicts.get(list);
    baseRows.forEach((row, from) => {
      if (row && !row.removed) return;
      // A removal that is in conflict was made to the row as it was before their change.
      const seen = conflict && this.rowSeen(list, conflict.base, readKey(sides.base.value, from));
      rows.push({ base: (seen ? this.sideFor(list, [seen], 0) : sideAt(sides.base, from)).storable ?? null, from });
    });
    const isUnsaved = rows.length > 0 && (!comparer.same(list, list.value, sides.base.value) || sides.sent.length > 0);
    const storedRows = listOf(sides.base.storable);
    const idPath = rows.some(({ key }) => key) ? owners.identity.ofRows(list, storedRows) : undefined;
    const ids = idPath && storedRows.flatMap((row) => idOf(row, idPath) ?? []);
    return isUnsaved ? [{ path, rows, ids, length: baseRows.length, ...(isMoved && { isMoved }) }] : [];
  }

  private rowSeen(list: FieldNode, seenRows: unknown, row: unknown): unknown {
    const matcher = this.record.owners.matcher(list, listOf(seenRows));
    const sought = [{ owner: list, value: row, edited: { value: row } }];
    matcher.byId(sought);
    matcher.byContent(sought);
    return listOf(seenRows)[matcher.indexes.get(list) ?? -1];
  }

  /** A value that is in no version of the record. Whether it holds a secret depends on where it stands. */
  private sideFor(field: FieldNode, value: unknown, key?: number): Side {
    const path = field.path;
    const whole = path.reduceRight<unknown>(
      (inner, step) => (typeof step === "number" ? [inner] : { [step]: inner }),
      value,
    );
    const storable = path.reduce(
      (inner, step) => readKey(inner, typeof step === "number" ? 0 : step),
      this.secrets.without(whole),
    );
    return key === undefined || !isData(value) ? { value, storable } : sideAt({ value, storable }, key);
  }
}

/** What the person has changed and not saved, without secrets and files. */
export function collectEdits(record: StoredRecord, secrets: DraftSecrets): DraftEdit[] {
  const { root } = record.store;
  if (!root.edited) return [];
  const sideOf = ({ values }: Version): Side => ({ value: values, storable: secrets.without(values) });
  const sent = record.saves.attached.filter(
    (save) => save !== record.base && save.unconfirmed.size + save.crossings.size,
  );
  return new EditCollector(record, secrets).editsIn(root, [], {
    mine: secrets.without(root.value),
    base: sideOf(record.base),
    sent: sent.map((version) => ({ ...sideOf(version), version })),
    isReplaced: false,
  });
}
