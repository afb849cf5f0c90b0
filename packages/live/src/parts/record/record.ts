import { anywhere } from "@reliant/core/tree";
import { isData, isEqual, isPlainObject, readKey, writeKey } from "@reliant/core/values";
import { adopt } from "../../schema/adopt";
import type { FieldNode } from "../../store/fieldNode";
import type { FormPart } from "../../store/part";
import type { Path, Store } from "../../store/store";
import type { ErrorDisplay } from "../errorDisplay/errorDisplay";
import { getChanges } from "./changes";
import { Save } from "./save";

const mayMakeDefault = anywhere((node) => node.kind === "lazy" || typeof node.default === "function");

/** The record that a form edits: its initial values, and what was last sent. */
export class StoredRecord implements FormPart {
  /** What the last submit sent, until the form starts again. */
  sent: Save | undefined = undefined;
  /** Initial values without their defaults, where those are made afresh: a second record must not get the first one's id. */
  private unseeded: { values: unknown } | undefined = undefined;

  readonly methods = {
    reset: (values?: unknown): void => this.reset(values),
    resetField: (path: Path): void => this.resetField(path),
    setInitialValues: (values: unknown): void => this.setInitialValues(values),
    getChanges: (): unknown => getChanges(this.store, this.store.root),
  };

  constructor(
    private readonly store: Store,
    private readonly display: ErrorDisplay,
    private readonly usesDefaults: boolean,
    private readonly afterMerge: () => void,
  ) {}

  onEdit(): void {
    this.sent?.noteEdit();
  }

  beginSave(isSubmit: boolean): Save {
    return (this.sent = new Save(this.store.root, isSubmit));
  }

  reset(values = this.unseeded ? this.unseeded.values : this.store.root.initial): void {
    const { store } = this;
    store.change(() => {
      this.takeInitial(values);
      store.tree.write(store.root, store.root.initial);
      this.sent = undefined;
      store.forgetUse(store.root, true);
    });
  }

  markSaved(values: unknown): void {
    this.store.change(() => {
      this.store.tree.setInitial(values);
      this.forgetMoves();
    });
  }

  setInitialValues(values: unknown): void {
    const { store } = this;
    const { root } = store;
    store.change(() => {
      store.checker.settle();
      const fresh = adopt(values ?? {}, root.variants, this.usesDefaults);
      const merged = this.keepingEdits(root, fresh);
      this.takeInitial(values, values == null && root.variants.outcomes[0]?.node.kind !== "object" ? undefined : fresh);
      store.tree.write(root, merged);
      this.afterMerge();
      this.forgetMoves();
    });
  }

  private resetField(path: Path): void {
    const { store } = this;
    store.change(() => {
      const field = store.find(path);
      if (!field) return;
      const initial = field.initial === undefined ? adopt(undefined, field.variants, this.usesDefaults) : field.initial;
      if (!isEqual(field.value, initial)) {
        store.tree.write(store.tree.make(field.path), initial);
        store.snapshots.edited.add(field.name);
      }
      store.forgetUse(field, false);
    });
  }

  private takeInitial(values: unknown, seeded = values): void {
    const { root, tree, settings } = this.store;
    this.unseeded = mayMakeDefault(settings.place.node) ? { values: adopt(values, root.variants) } : undefined;
    const blank = root.variants.outcomes[0]?.node.kind === "object" ? {} : undefined;
    tree.setInitial(adopt(seeded ?? blank, root.variants, this.usesDefaults));
  }

  private isMergeable(field: FieldNode, fresh: unknown): boolean {
    const { sent } = this;
    if (!field.variants.opens) return false;
    if (!Array.isArray(field.raw)) return isPlainObject(field.raw);
    const isAsLong = (rows: unknown): boolean => Array.isArray(rows) && rows.length === field.length;
    if (this.display.isWhole(field) || !isAsLong(fresh)) return false;
    const showsSave = sent?.unconfirmed.has(field) && !isEqual(fresh, field.initial);
    return showsSave ? sent!.hasSameRows(field) : isAsLong(field.initial) && !field.rearranged;
  }

  private keepsValue(field: FieldNode, fresh: unknown): boolean {
    const { sent } = this;
    const isUnsaved = field.edited && field.counts.dirty > 0;
    if (!sent?.unconfirmed.has(field) || isEqual(fresh, field.initial)) return isUnsaved;
    const { value } = field;
    const isEditedSince = field.edited && !isEqual(value, sent.unconfirmed.get(field));
    field.each((below) => sent.unconfirmed.delete(below));
    if (isUnsaved && !isEditedSince) {
      sent.undos.push(() => {
        if (!field.removed && isEqual(field.value, fresh)) this.store.tree.write(field, value);
      });
    }
    return isEditedSince;
  }

  private keepingEdits(field: FieldNode, fresh: unknown): unknown {
    const { sent } = this;
    if (!field.edited || (!field.counts.dirty && !sent)) return fresh;
    if (!this.isMergeable(field, fresh)) return this.keepsValue(field, fresh) ? field.value : fresh;
    if (!isEqual(fresh, field.initial)) sent?.unconfirmed.delete(field);
    const merged = Array.isArray(fresh) ? [...fresh] : { ...(isData(fresh) && fresh) };
    for (const [key, child] of field.children ?? []) {
      const value = this.keepingEdits(child, readKey(fresh, key));
      if (value !== undefined || Array.isArray(merged)) writeKey(merged, key, value);
      else delete merged[key];
    }
    field.rearranged = false;
    return isData(fresh) || Object.keys(merged).length ? merged : fresh;
  }

  private forgetMoves(): void {
    this.store.checker.settle();
    this.store.root.each((field) => (field.rearranged &&= field.counts.dirty > 0));
  }
}
