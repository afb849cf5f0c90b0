import { isBlank, isData, readKey, readPath } from "@reliant/core/values";
import type { StoredRecord } from "../parts/record/record";
import { resetField } from "../parts/record/revert";
import { keysIn, typedUnder } from "../parts/record/compare";
import type { SoughtRow } from "../parts/record/rowMatcher";
import { arrangeRows, isOnForm, NewRow, weave, type Row } from "../parts/record/rowOrder";
import { adopt } from "../schema/adopt";
import { listOf } from "../schema/valueType";
import { exists, isSecret, mayBe, variantsUnder } from "../schema/variants";
import type { FieldNode } from "../store/fieldNode";
import type { DraftEdit, RowEdit } from "./draftFormat";
import type { DraftSecrets } from "./draftSecrets";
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

    const indexes = this.findRows(list, edit, listOf(base.storable), theirs.length);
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
        const value = fitted(
          store.settings,
          row.from === undefined ? row.value : row.base,
          rowType.variants,
          "0",
          undefined,
        );
        // Two tabs may both hold a row that one of them took from the other's draft.
        const isTwin = (other: FieldNode): boolean =>
          row.from === undefined
            ? hasKey(other, row.key)
            : !!conflicts.get(other) && comparer.same(rowType, conflicts.get(other)!.base, row.base);
        const twin = current.find(isTwin);
        if (twin && row.edits) placed.set(row, twin);
        else if (!twin && value !== undefined) placed.set(row, new NewRow(adopt(value ?? undefined, rowType.variants)));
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
      draftedRows.set(node, row.value);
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

  /** Says which of the server's rows each stored row is. A new one is among them if its save got through. */
  private findRows(
    list: FieldNode,
    { rows, length }: DraftEdit,
    theirs: unknown[],
    count: number,
  ): Map<object, number> {
    const { owners, comparer } = this.record;
    const padded = Array.from({ length: count }, (_, index) => theirs[index]);
    const known = rows!.filter(({ from }) => from !== undefined);
    const matcher = owners.matcher(
      list,
      padded,
      known.map(({ base }) => base),
    );
    const sought = (row: RowEdit, value: unknown): SoughtRow => ({
      owner: row,
      value,
      isNew: row.from === undefined,
      edited: { value },
    });
    const old = known.map((row) => sought(row, row.base));
    matcher.byId(old);
    // Rows that look the same without their secrets are told apart by their positions.
    for (const row of known) {
      const isInPlace = row.from! < count && comparer.same(typedUnder(list, "0"), row.base, padded[row.from!]);
      if (isInPlace && !matcher.indexes.has(row) && !matcher.owners[row.from!]) matcher.pair(row, row.from!);
    }
    matcher.byContent(old);
    // The list has grown if a save got through: this tab's, or that of a tab which had restored the row.
    const grown = count - (length ?? 0);
    for (const row of rows!) {
      const { from, value, earlier = [] } = row;
      const mayBeThere = earlier.length ? grown + known.length > 0 : grown > 0 && matcher.hasFreeText(value);
      if (from === undefined && mayBeThere) matcher.byContent([value, ...earlier].map((form) => sought(row, form)));
    }
    return matcher.indexes;
  }
}
