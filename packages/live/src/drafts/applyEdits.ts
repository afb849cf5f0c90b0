import { isBlank, isData, readKey, readPath } from "@reliant/core/values";
import { idOf } from "../parts/record/identity";
import type { StoredRecord } from "../parts/record/record";
import { resetField } from "../parts/record/revert";
import { keysIn, typedUnder } from "../parts/record/compare";
import { arrangeRows, isOnForm, NewRow, weave, type Row } from "../parts/record/rowOrder";
import { adopt } from "../schema/adopt";
import { listOf } from "../schema/valueType";
import { exists, isSecret, mayBe, variantsUnder } from "../schema/variants";
import type { FieldNode } from "../store/fieldNode";
import type { DraftEdit, RowEdit } from "./draftFormat";
import type { DraftSecrets } from "./draftSecrets";
import { findStoredRows } from "./findStoredRows";
import { fitted } from "./fitting";
import { hasKey, noteOf } from "./newRows";

/** What became of a stored edit: the form shows it, the person has typed something newer, or the schema has no room. */
export type Outcome = "applied" | "superseded" | "unfit";

/** What the server holds at one field, and that without its secrets, which is what a draft's bases can be held against. */
interface Base {
  readonly value: unknown;
  readonly storable: unknown;
}

const baseAt = ({ value, storable }: Base, path: readonly (string | number)[]): Base => ({
  value: readPath(value, path),
  storable: readPath(storable, path),
});

/** The fields inside `top` that were edited one by one. */
function editedLeaves(top: FieldNode): FieldNode[] {
  const children = [...(top.children?.values() ?? [])].filter(({ edited }) => edited);
  return children.length ? children.flatMap(editedLeaves) : [top];
}

/** Makes stored edits again. One whose base no longer holds becomes a conflict. Use it inside `store.restore`. */
export class EditApplier {
  private readonly base: Base;
  /** The lists that a newer entry of the draft has changed. An older one adds to that, and is not superseded. */
  private readonly restoredLists = new Set<FieldNode>();

  constructor(
    private readonly record: StoredRecord,
    secrets: DraftSecrets,
  ) {
    this.base = { value: record.base.values, storable: secrets.without(record.base.values) };
  }

  apply(edit: DraftEdit, top = this.record.store.root, topBase = this.base): Outcome {
    const { tree } = this.record.store;
    let { variants } = top;
    for (const key of edit.path) {
      variants = variantsUnder(variants, key);
      if (!exists(variants) || isSecret(variants, key)) return "unfit";
    }
    const field = tree.find(edit.path, top);
    if (!field) return "unfit";
    const base = baseAt(topBase, edit.path);
    if (edit.rows && !mayBe(variants, "array")) return "unfit";
    const isWholeList = edit.rows ? edit.isMoved || edit.rows.some(({ from, to }) => from !== to) : isData(edit.value);
    const make = (): Outcome => (edit.rows ? this.applyRows(field, edit, base) : this.applyValue(field, edit, base));
    if (!field.edited || this.restoredLists.has(field) || (edit.rows && !isWholeList)) return make();
    return isWholeList && !this.hasOwnRows(field, base) ? this.applyUnderEcho(field, make) : "superseded";
  }

  private hasOwnRows(field: FieldNode, base: Base): boolean {
    const { tree } = this.record.store;
    const rows = this.record.base.rowsOf(field);
    const isRearranged = tree
      .rowsOf(field)
      .some((row, index) => row !== rows[index] || this.record.base.wasReplaced(row));
    return isRearranged || field.length !== listOf(base.value ?? field.initial).length;
  }

  /** After a reload a browser fills in the first rows again by itself. That is no newer typing if the draft has it too. */
  private applyUnderEcho(field: FieldNode, make: () => Outcome): Outcome {
    const { record } = this;
    const { store } = record;
    const entered = editedLeaves(field).map(({ path, value }) => ({ path, value }));
    resetField(record, field);
    const outcome = make();
    const isEcho = entered.every(({ path, value }) => {
      const restored = store.tree.find(path);
      return restored && record.comparer.same(restored, restored.value, value);
    });
    if (isEcho) return outcome;
    resetField(record, field);
    for (const { path, value } of entered) store.setValue(path, value);
    return "superseded";
  }

  private applyValue(field: FieldNode, { value, bases, sameRows }: DraftEdit, base: Base): Outcome {
    const { store, comparer, conflicts } = this.record;
    const kept = fitted(store.settings, value, field.variants, field.key, sameRows === false ? undefined : field.value);
    if (kept === undefined && value !== undefined) return "unfit";
    store.setValue(field.path, kept);
    // A later base is what a save of this tab had sent, and the server may have tidied that.
    const holds = bases?.some((one, index) => (index ? comparer.alike : comparer.same)(field, one, base.storable));
    if (bases && !holds && !comparer.same(field, kept, base.value))
      conflicts.set(field, { base: bases[0], theirs: base.value });
    return "applied";
  }

  private applyRows(list: FieldNode, edit: DraftEdit, base: Base): Outcome {
    const { record } = this;
    const { store, owners, conflicts, comparer } = record;
    const { tree } = store;
    const rows = edit.rows!;
    const theirs = listOf(base.value);
    const isFirst = !this.restoredLists.has(list);
    this.restoredLists.add(list);
    // Where the server has no rows, those on the page come from its markup, and the draft has them all.
    if (isFirst && !theirs.length && !edit.length && list.length)
      return this.applyValue(list, { path: [], value: rows.map(({ value }) => value) }, base);

    const indexes = findStoredRows(
      record,
      list,
      edit,
      theirs.map((_, index) => readKey(base.storable, index)),
    );
    const nodes = owners.of(list, { version: record.base, value: theirs });
    const rowType = typedUnder(list, "0");
    const current = tree.rowsOf(list);
    const removed = new Set<Row | undefined>();
    const placed = new Map<RowEdit, Row>();
    for (const row of rows) {
      const index = indexes.get(row);
      const node = index === undefined ? undefined : nodes[index];
      if (row.to === undefined) {
        removed.add(node);
        if (node && !comparer.same(rowType, row.base, readKey(base.storable, index!)))
          conflicts.set(list, { base: [row.base], theirs, isAboutRows: true });
      } else if (index !== undefined) {
        if (isOnForm(node)) placed.set(row, node);
      } else if (row.from === undefined || row.edits?.length) {
        const place = this.placeFor(list, row, current);
        if (place) placed.set(row, place);
      }
    }

    const staying: Row[] = current.filter((row) => !removed.has(row));
    const order =
      edit.isMoved && isFirst ? weave([...placed.values()], staying) : this.withNewRows(staying, placed, edit);
    let nodeOf = (row: unknown): FieldNode | undefined => row as FieldNode;
    if (order.length !== current.length || order.some((row, index) => row !== current[index]))
      store.edit(list, "rows", () => void (nodeOf = arrangeRows(tree, list, order)));
    for (const [row, place] of placed) this.applyToRow(nodeOf(place)!, row, indexes.get(row), base);
    return "applied";
  }

  /** The row to make of one that the server lacks. Another tab's entry of the draft may have brought it back already. */
  private placeFor(list: FieldNode, row: RowEdit, current: readonly FieldNode[]): Row | undefined {
    const { store, owners, conflicts, comparer } = this.record;
    const rowType = typedUnder(list, "0");
    const isNew = row.from === undefined;
    if (isNew && current.some((other) => hasKey(other, row.key))) return undefined;
    const idPath = owners.identity.ofRows(list, [row.base]);
    const id = idOf(row.base, idPath);
    const isTwin = (other: FieldNode): boolean =>
      id === undefined
        ? !!conflicts.get(other) && comparer.same(rowType, conflicts.get(other)!.base, row.base)
        : idOf(other.value, idPath) === id;
    const twin = isNew ? undefined : current.find(isTwin);
    if (twin) return twin;
    const value = fitted(store.settings, isNew ? row.value : row.base, rowType.variants, "0", undefined);
    return value === undefined ? undefined : new NewRow(adopt(value ?? undefined, rowType.variants));
  }

  /** A row that was added at the end stays at the end, after any that a colleague has added. */
  private withNewRows(staying: Row[], placed: Map<RowEdit, Row>, { rows, length = 0 }: DraftEdit): Row[] {
    const order = [...staying];
    let rowsBefore = length - rows!.filter(({ to }) => to === undefined).length;
    for (const [{ to }, row] of placed) {
      if (!(row instanceof NewRow)) continue;
      order.splice(to! < rowsBefore++ ? to! : order.length, 0, row);
    }
    return order;
  }

  private applyToRow(node: FieldNode, row: RowEdit, index: number | undefined, listBase: Base): void {
    const { conflicts, draftedRows } = this.record;
    if (index !== undefined) {
      const base = baseAt(listBase, [index]);
      for (const edit of row.edits ?? this.editsOfSavedRow(node, row, base)) this.apply(edit, node, base);
    } else if (row.from !== undefined) {
      for (const edit of row.edits!) this.apply(edit, node, { value: row.base, storable: row.base });
      conflicts.set(node, { base: row.base, theirs: undefined });
    } else {
      noteOf(node, { key: row.key ?? "", earlier: [...(row.earlier ?? []), row.value] });
      draftedRows.set(node, [row.value]);
    }
  }

  /** A new row that the server has by now is edited wherever it differs from the server's copy. */
  private editsOfSavedRow(node: FieldNode, { value, earlier = [] }: RowEdit, base: Base): DraftEdit[] {
    const [idKey] = this.record.owners.identity.ofRows(node.parent!, [base.value]) ?? [];
    const differs = (key: string): boolean =>
      key !== idKey &&
      [value, ...earlier].some((form) => !isBlank(readKey(form, key))) &&
      !this.record.comparer.alike(typedUnder(node, key), readKey(value, key), readKey(base.storable, key));
    return keysIn(value, ...earlier)
      .filter(differs)
      .map((key) => ({
        path: [key],
        value: readKey(value, key),
        bases: [null, ...earlier.map((form) => readKey(form, key))],
      }));
  }
}
