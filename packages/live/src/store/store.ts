import type { Locale } from "@reliant/core";
import type { Place } from "@reliant/core/checks";
import { checkTimeZone, tagOfLocale } from "@reliant/core/conversion";
import { isPlainObject, type Key } from "@reliant/core/values";
import { adopt } from "../schema/adopt";
import { variantsOf, variantsUnder } from "../schema/variants";
import type { PageSettings } from "../types";
import { Checker } from "./checker";
import { FormSettings, wakeReaders } from "./dependencies";
import type { FieldNode } from "./fieldNode";
import { FieldTree } from "./fieldTree";
import { callAll } from "./listeners";
import type { EditKind, FormPart } from "./part";
import { Snapshots } from "./snapshots";

/** A path as callers give it. */
export type Path = string | readonly Key[];

/** The core of a form: its fields, their checks and their snapshots, which change together in `change`. */
export class Store {
  readonly parts: FormPart[] = [];
  readonly settings: FormSettings;
  readonly tree: FieldTree;
  readonly root: FieldNode;
  readonly checker: Checker;
  readonly snapshots: Snapshots;
  /** Called after each change, when the public listeners have heard of it. */
  readonly waiters = new Set<() => void>();
  /** Counts the resets, so that whoever waits for a check can see that the form has started again. */
  resets = 0;
  /** The edits in progress bring back earlier ones, from a draft or an undo. */
  isRestoring = false;
  private depth = 0;

  /** Nothing is checked before the first `change`. */
  constructor(place: Place) {
    this.settings = new FormSettings(place);
    this.tree = new FieldTree(place, this.parts, (name) => this.snapshots.isSubscribed(name));
    this.root = this.tree.root;
    this.checker = new Checker(this.tree, this.settings, this.parts, (apply) => this.change(apply));
    this.snapshots = new Snapshots(this.tree, this.checker, this.parts);
  }

  /** Adds a part. Parts are called in the order in which they were added. */
  use<Part extends FormPart>(part: Part): Part {
    this.parts.push(part);
    return part;
  }

  /** Runs `apply`, checks what it reached, and notifies once. With `quietly`, the next change notifies for both. */
  change(apply: () => void, quietly?: boolean): void {
    if (!this.depth++) this.checker.checked.clear();
    this.snapshots.isChanging = true;
    try {
      apply();
    } finally {
      try {
        if (this.depth === 1) this.checker.settle();
      } finally {
        this.depth--;
      }
      if (!this.depth) {
        for (const part of this.parts) part.afterChange?.();
        this.snapshots.outdateChanged();
        if (!quietly) callAll([() => this.snapshots.notify(), ...this.waiters]);
      }
    }
  }

  /** The field at `path`, if its rows are there. Throws if the schema has no such field. */
  find(path: Path): FieldNode | undefined {
    return this.tree.find(this.snapshots.at(path).keys);
  }

  setValue(path: Path, value: unknown): void {
    const { keys } = this.snapshots.at(path);
    this.change(() => {
      const field = this.tree.find(keys) ? this.tree.make(keys) : this.makeRows(keys);
      this.edit(field, "value", () => this.tree.write(field, adopt(value, field.variants)), value);
    });
  }

  /** Sets the fields that `values` names, inside `group`. Objects are merged, and lists are replaced. */
  setValues(values: unknown, group: readonly string[] = []): void {
    const edits: [keys: string[], value: unknown][] = [];
    const gather = (keys: string[], value: unknown): void => {
      const { outcomes } = this.tree.variantsAt(this.snapshots.at(keys).keys);
      const merges =
        isPlainObject(value) && outcomes.some(({ node }) => node.kind === "object" || node.kind === "record");
      if (merges) for (const key of Object.keys(value)) gather([...keys, key], value[key]);
      else edits.push([keys, value]);
    };
    // A wrong path throws here, before the first value is set.
    gather([...group], values ?? {});
    this.change(() => edits.forEach(([keys, value]) => this.setValue(keys, value)));
  }

  /** Makes a person's edit, inside a change. `write` alters the tree, and gives `false` if it found nothing to alter. */
  edit(field: FieldNode, kind: EditKind, write: () => boolean | void, value?: unknown): void {
    for (const part of this.parts) part.beforeEdit?.(field, kind, value);
    if (write() === false) return;
    const markEdited = (edited: FieldNode): void => {
      edited.edited = true;
      this.tree.noteChanged(edited);
    };
    this.snapshots.edited.add(field.name);
    field.upward(markEdited);
    for (const part of this.parts) part.onEdit?.(field, kind);
    if (kind === "rows" || (!field.variants.opens && !field.children)) return;
    // The fields inside a group that was set as a whole get their nodes when it is checked.
    this.checker.settle();
    field.each(markEdited);
  }

  /** Runs `apply` as one change, whose edits bring back earlier ones. */
  restore(apply: () => void): void {
    this.change(() => {
      this.isRestoring = true;
      try {
        apply();
      } finally {
        this.isRestoring = false;
      }
    });
  }

  /** Makes a field and all inside it as if nobody had used them. Their values stay. */
  forgetUse(top: FieldNode, isWholeForm: boolean): void {
    if (isWholeForm) this.resets++;
    top.each((field) => {
      field.edited = false;
      field.cleanValue = undefined;
      this.tree.toCheck.add(field);
    });
    for (const part of this.parts) part.onReset?.(top, isWholeForm);
  }

  /** Checks every field again. */
  recheck(): void {
    this.change(() => {
      this.root.each((field) => this.tree.toCheck.add(field));
      for (const part of this.parts) part.onRecheck?.();
    });
  }

  setContext(context: object | undefined): void {
    this.change(() => {
      this.settings.context.value = context;
      wakeReaders(this.settings.context);
    });
  }

  setLocale(locale: Locale | string | undefined, defaultLocale = this.settings.defaultLocale): void {
    const { settings } = this;
    if (locale === settings.locale && defaultLocale === settings.defaultLocale) return;
    tagOfLocale(locale);
    settings.locale = locale;
    settings.defaultLocale = defaultLocale;
    this.recheck();
  }

  /** Without a `timeZone` of its own, the form has that of its page. */
  setTimeZone(timeZone: string | undefined, page: PageSettings): void {
    checkTimeZone(timeZone);
    this.settings.origin = timeZone ? { timeZone } : page.origin;
    this.recheck();
  }

  /** Goes on with another schema, and with the same values. */
  setSchema(place: Place): void {
    this.settings.place = place;
    this.root.each((field) => {
      field.variants = field.parent ? variantsUnder(field.parent.variants, field.key) : variantsOf([place]);
      field.mayLackChildren = true;
    });
    this.recheck();
    this.snapshots.outdateAll();
  }

  /** Makes a field whose row is not there yet. */
  private makeRows(keys: readonly string[]): FieldNode {
    let list = this.root;
    for (let depth = 0, below; (below = this.tree.child(list, keys[depth]!)); depth++) list = below;
    for (const part of this.parts) part.beforeEdit?.(list, "rows");
    return this.tree.make(keys);
  }
}
