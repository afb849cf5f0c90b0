import { SchemaError } from "@reliant/core";
import type { Place } from "@reliant/core/checks";
import { isData, isEqual, readKey, type Key } from "@reliant/core/values";
import { checkRowCount, newRow } from "../schema/adopt";
import { isRowOf, mayBe, variantsOf, variantsUnder, type FieldVariants } from "../schema/variants";
import { wakeReaders } from "./dependencies";
import { FieldNode } from "./fieldNode";
import { History } from "./history";
import type { FormPart } from "./part";

/** How far past the last row a value may be set. The rows between are filled in. */
const MAX_GAP = 1000;

const MAX_FORMER_KEYS = 32;

/** Whether `key` leads anywhere now. A field always does, and a row only while the list has it. */
function hasRoomFor({ raw, variants, length }: FieldNode, key: string): boolean {
  if (!isRowOf(variants, key)) return !Array.isArray(raw) || variantsUnder(variants, key).outcomes.length > 0;
  return +key < length || mayBe(variants, "tuple") || (isData(raw) && !Array.isArray(raw));
}

/** A form's input as a tree of fields. It checks nothing itself: each write only notes which fields need that. */
export class FieldTree {
  readonly root: FieldNode;
  readonly values = new History(() => this.root.value);
  /** The fields whose types must check them again. */
  readonly toCheck = new Set<FieldNode>();
  /** The fields whose verdicts the parts must give again. */
  readonly toJudge = new Set<FieldNode>();
  /** The fields that have only moved, and so have another initial value to be compared with. */
  readonly toCompare = new Set<FieldNode>();
  /** The names whose snapshots may differ, and the field that has each name now. */
  readonly changed = new Map<string, FieldNode | undefined>();
  /** Rows have come or gone, so a path that led nowhere may now lead somewhere. */
  rowsChanged = false;

  constructor(
    place: Place,
    private readonly parts: readonly FormPart[],
    private readonly isSubscribed: (name: string) => boolean,
  ) {
    this.root = new FieldNode(undefined, "", variantsOf([place]));
    this.toCheck.add(this.root);
  }

  /** Notes that a field's snapshot may differ. */
  readonly noteChanged = (field: FieldNode): void => {
    if (!field.removed) this.changed.set(field.name, field);
  };

  /** What the schema allows at `keys`, which may be no field at all. */
  variantsAt(keys: readonly string[]): FieldVariants {
    return keys.reduce(variantsUnder, this.root.variants);
  }

  /** The field under `key`. Its node is made if need be, but a row that is not there has none. */
  child(field: FieldNode, key: string): FieldNode | undefined {
    let child = field.children?.get(key);
    if (child || field.removed || !hasRoomFor(field, key)) return child;
    this.toCheck.add((child = field.addChild(key)));
    return child;
  }

  /** As `child`, but only for a key that the schema or the input has. */
  knownChild(field: FieldNode, key: string): FieldNode | undefined {
    const isKnown =
      field.children?.has(key) ||
      readKey(field.raw, key) !== undefined ||
      variantsUnder(field.variants, key).outcomes.length;
    return isKnown ? this.child(field, key) : undefined;
  }

  /** The field at `keys`, if its rows are there. */
  find(keys: readonly Key[], from = this.root): FieldNode | undefined {
    return keys.reduce<FieldNode | undefined>((field, key) => field && this.child(field, `${key}`), from);
  }

  /** The field at `keys`, after making the objects and rows on the way. */
  make(keys: readonly Key[]): FieldNode {
    return keys.map(String).reduce((field, key) => {
      const { variants, raw, length } = field;
      const isRow = isRowOf(variants, key) && (Array.isArray(raw) || !isData(raw));
      if (isRow && +key >= length) {
        if (+key > length + MAX_GAP) throw new SchemaError(`This list has ${length} rows`, { path: keys });
        checkRowCount(+key + 1);
        const rows = length ? [...(field.value as unknown[])] : [];
        while (rows.length <= +key) rows.push(newRow(variants, undefined, rows.length));
        this.write(field, rows);
      } else if (!isRow && (!isData(raw) || Array.isArray(raw))) this.write(field, {});
      return this.child(field, key)!;
    }, this.root);
  }

  rowsOf(list: FieldNode, from = 0): FieldNode[] {
    return Array.from({ length: list.length - from }, (_, index) => this.child(list, `${from + index}`)!);
  }

  /** Gives a field its input, which must be the store's own copy. Says whether that differs from what it had. */
  write(field: FieldNode, value: unknown): boolean {
    const before = field.value;
    // Data that the schema says nothing about is not copied, so it may be the same object with other contents.
    if ((field.variants.opens || !isData(value)) && isEqual(before, value)) return false;
    this.values.willChange(field.path, before);
    this.assign(field, value, true);
    this.noteInParents(field);
    return true;
  }

  /** Gives a computed field its result. No check reads that as input, so none is woken. */
  writeResult(field: FieldNode, value: unknown): void {
    if (field.variants.opens) return void this.write(field, value);
    this.values.willChange(field.path, field.raw);
    field.raw = value;
    this.noteInParents(field);
  }

  /** Adds a row to a list that is an array, at a cost that does not depend on the rows before it. */
  append(list: FieldNode, value: unknown): void {
    const { length } = list;
    checkRowCount(length + 1);
    this.values.willChange([...list.path, "length"], length);
    const row = list.addChild(`${length}`);
    row.raw = value;
    list.appended++;
    this.rowsChanged = true;
    this.toCheck.add(row);
    this.invalidate(list);
    this.noteInParents(row);
  }

  /** Puts a list's rows in a new order. An entry is the node of a row that stays or comes back, or the input of a new row. */
  arrange(list: FieldNode, rows: readonly unknown[]): void {
    checkRowCount(rows.length);
    this.values.willChange(list.path, list.value);
    const staying = new Set(rows);
    for (const row of [...(list.children?.values() ?? [])]) {
      if (!staying.has(row)) this.remove(row);
      else if (rows[+row.key] !== row) row.each(({ name }) => this.changed.set(name, undefined));
    }
    if (list.raw === undefined) this.noteCameOrWent(list);
    list.children = new Map();
    list.raw = rows.map((row) => (row instanceof FieldNode ? row.value : row));
    rows.forEach((row, index) => {
      if (!(row instanceof FieldNode)) return void this.child(list, `${index}`);
      list.children!.set(`${index}`, row);
      if (row.removed) this.bringBack(row);
      else if (row.key === `${index}`) return;
      row.key = `${index}`;
      this.renumber(row);
    });
    for (const part of this.parts) part.onMove?.(list);
    this.noteNewInput(list);
    this.noteInParents(list);
  }

  /** Makes `values` the initial values, which all fields are then compared with. */
  setInitial(values: unknown): void {
    this.root.initial = values;
    this.root.each((field) => {
      const { initial, cleanValue } = field;
      field.locate();
      if (cleanValue !== undefined && !isEqual(initial, field.initial)) field.cleanValue = undefined;
      field.mayLackChildren = true;
      this.toCheck.add(field);
    });
  }

  /** Gives a node to every field and row inside `field` that is declared, entered or initial. */
  addChildren(field: FieldNode): void {
    const { raw, initial, inner, absent, variants } = field;
    if (!variants.opens) return;
    if (inner?.node.kind === "record") this.dropFormerKeys(field);
    // The fields of a blank optional object are made when somebody asks, or a recursive schema would never end.
    if (inner && !absent && !("item" in inner.node)) this.addDeclared(field, inner);
    for (const data of [raw, initial]) if (isData(data)) for (const key of Object.keys(data)) this.child(field, key);
  }

  /** Gives each declared field of a group its node. They stand in the schema's order, whichever was asked for first. */
  addDeclared(group: FieldNode, inner: Place): void {
    const declared = inner.children.flatMap(({ key }, index) => this.child(group, key ?? `${index}`) ?? []);
    const children = [...(group.children?.values() ?? [])];
    if (declared.some((child, index) => child !== children[index]))
      group.children = new Map([...declared, ...children].map((child) => [child.key, child]));
  }

  /** A record whose keys are replaced again and again would keep a node for every key that it ever had. */
  private dropFormerKeys({ children }: FieldNode): void {
    if (!children || children.size < MAX_FORMER_KEYS) return;
    const isFormer = ({ edited, raw, initial, name }: FieldNode): boolean =>
      edited && raw === undefined && initial === undefined && !this.isSubscribed(name);
    const former = [...children.values()].filter(isFormer);
    for (const field of former.length < MAX_FORMER_KEYS ? [] : former) {
      wakeReaders(field);
      this.remove(field);
    }
  }

  /** A moved field is checked again only if it has issues, rules or a pending check, since those hold its path. */
  private renumber(row: FieldNode): void {
    row.each((field) => {
      field.locate();
      const hasPaths = field.checkIssues.length || field.jobs.length || field.tracker?.waiting;
      field.mayLackChildren = true;
      (hasPaths ? this.toCheck : this.toCompare).add(field);
    });
  }

  private assign(field: FieldNode, value: unknown, forced?: boolean): void {
    const { raw } = field;
    if (!forced && Object.is(raw, value)) return;
    field.raw = value;
    if ((raw === undefined) !== (value === undefined)) this.noteCameOrWent(field);
    for (const child of [...(field.children?.values() ?? [])]) {
      if (!hasRoomFor(field, child.key)) this.remove(child);
      else this.assign(child, readKey(value, child.key));
    }
    this.noteNewInput(field, isData(raw) || isData(value));
  }

  private noteCameOrWent({ parent, place }: FieldNode): void {
    // A plain object's own check reads no declared key, so it need not hear when one gets its first value.
    const isDeclared = parent?.inner === parent?.place && parent?.inner?.node.kind === "object" && place;
    if (parent && !isDeclared) this.invalidate(parent);
  }

  private noteNewInput(field: FieldNode, isGroup = true): void {
    field.mayLackChildren = true;
    this.rowsChanged ||= isGroup;
    this.invalidate(field);
  }

  private invalidate(field: FieldNode): void {
    this.toCheck.add(field);
    wakeReaders(field);
  }

  /** Parents rebuild their values only when those are read, so a keystroke copies nothing. */
  private noteInParents(field: FieldNode): void {
    const { parent } = field;
    if (!parent) return;
    (parent.staleChildren ??= new Set()).add(field);
    this.noteChanged(parent);
    if (!parent.variants.opens) this.invalidate(parent);
    this.noteInParents(parent);
  }

  /** A removed row comes back as the same nodes, so whatever the parts know it by is still its own. */
  private bringBack(row: FieldNode): void {
    row.each((field) => {
      field.removed = false;
      field.tracker = undefined;
      this.toCheck.add(field);
    });
  }

  private remove(top: FieldNode): void {
    top.each((field) => {
      field.removed = true;
      field.tracker?.close();
      for (const part of this.parts) part.onRemove?.(field);
      field.count("failedCheck", false, (above) => this.toJudge.add(above));
      for (const counter of ["invalid", "pending", "dirty"] as const) field.count(counter, false, this.noteChanged);
      this.changed.set(field.name, undefined);
    });
    top.parent!.children!.delete(top.key);
  }
}
