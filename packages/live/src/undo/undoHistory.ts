import { SchemaError } from "@reliant/core";
import { refuseUnknown } from "@reliant/core/values";
import { formBehind } from "../createForm";
import type { RecordListener, StoredRecord } from "../parts/record/record";
import { Observable } from "../saving/observable";
import { describe } from "../schema/describe";
import { keepMeaning, readingOf } from "../schema/keepMeaning";
import type { Reading } from "../schema/valueType";
import type { FieldNode } from "../store/fieldNode";
import type { EditKind, FormPart } from "../store/part";
import type { StoreSource } from "../types";
import { Step } from "./step";

/** The options of `undoHistory`. */
export interface UndoOptions {
  /** How many steps are kept: 100 unless set. */
  readonly limit?: number;
}

/** What can be undone and redone. */
export interface UndoState {
  readonly canUndo: boolean;
  readonly canRedo: boolean;
}

/** The undo history of a form. */
export interface UndoHistory extends UndoState {
  /** Takes back the last step, if there is one. */
  undo(this: void): void;
  /** Makes the last step that was undone again, if there is one. */
  redo(this: void): void;
  /** Calls `listener` when `canUndo` or `canRedo` changes. Gives the function that unsubscribes. */
  subscribe(this: void, listener: (state: UndoState) => void): () => void;
  /** Follows no more edits, and forgets every step. */
  stop(this: void): void;
}

/** Notes each of a person's changes as a step. */
class Recorder implements FormPart, RecordListener {
  readonly observable = new Observable<UndoState>({ canUndo: false, canRedo: false });
  readonly done: Step[] = [];
  readonly undone: Step[] = [];
  /** The step of the change in progress. */
  private open: Step | undefined;
  /** The field that the last step was typed in, until the person leaves it. */
  private typingIn: FieldNode | undefined;
  private isReplaying = false;
  /** The locale that the text in the steps is meant in. */
  private reading: Reading;

  constructor(
    private readonly record: StoredRecord,
    private readonly limit: number,
  ) {
    this.reading = readingOf(record.store.settings);
  }

  beforeEdit(field: FieldNode, kind: EditKind, value: unknown): void {
    if (this.isReplaying) return;
    this.open ??= new Step(this.record);
    if (kind === "rows") this.open.noteRows(field);
    else this.open.noteValue(field, value);
  }

  onBlur(field: FieldNode): void {
    if (field === this.typingIn) this.typingIn = undefined;
  }

  afterChange(): void {
    const step = this.open;
    this.open = undefined;
    step?.close();
    if (!step || step.isEmpty) return;
    const [field] = step.values.keys();
    const isTyping = !step.lists.size && isTypedInto(field!);
    const last = this.done[this.done.length - 1];
    if (isTyping && field === this.typingIn && last?.values.has(field!)) {
      // What `clearOn` clears meanwhile belongs to the same run.
      for (const [other, change] of step.values) if (!last.values.has(other)) last.values.set(other, change);
      last.close();
      if (last.isEmpty) this.done.pop();
    } else if (this.done.push(step) > this.limit) this.done.shift();
    this.typingIn = isTyping && this.done[this.done.length - 1]?.values.has(field!) ? field : undefined;
    this.undone.length = 0;
  }

  onRecheck(): void {
    const { settings } = this.record.store;
    const from = this.reading;
    if (from.locale === settings.locale && from.defaultLocale === settings.defaultLocale) return;
    this.reading = readingOf(settings);
    const steps = [...this.done, ...this.undone];
    for (const step of steps) step.keepMeaning(from);
    // A removed row is out of the tree, so its nodes are written directly, each with its own whole value.
    for (const row of new Set(steps.flatMap(({ removedRows }) => removedRows)))
      row.each((field) => (field.raw = keepMeaning(field.value, field.variants, from, settings)));
  }

  /** Steps hold values of the record as it was, so they go with a reset. */
  onReset(top: FieldNode, isWholeForm: boolean): void {
    if (isWholeForm) return this.clear();
    top.each((field) => this.forget((step) => [step.values.delete(field), step.lists.delete(field)]));
  }

  /** Undoing back to the start of an edit must give the colleague's value, and not the one that they have replaced. */
  onTheirChange(field: FieldNode, base: unknown, theirs: unknown): void {
    const { conflicts, comparer } = this.record;
    this.forget(({ values }) => {
      const change = values.get(field);
      if (!change) return;
      if (!conflicts.get(field)) values.delete(field);
      else if (comparer.same(field, change.before, base)) change.before = theirs;
    });
  }

  /** Moves steps from one stack to the other, until one of them has changed something. */
  replay(from: Step[], to: Step[], side: "before" | "after"): void {
    this.record.store.restore(() => {
      this.isReplaying = true;
      this.typingIn = undefined;
      try {
        let step = from.pop();
        while (step && !step.apply(side)) step = from.pop();
        if (step) to.push(step);
      } finally {
        this.isReplaying = false;
      }
    });
  }

  clear(): void {
    this.done.length = this.undone.length = 0;
  }

  readonly publish = (): void =>
    this.observable.set({ canUndo: this.done.length > 0, canRedo: this.undone.length > 0 });

  /** Has `edit` take things out of every step, and drops the steps that are empty then. */
  private forget(edit: (step: Step) => unknown): void {
    for (const steps of [this.done, this.undone]) {
      steps.forEach(edit);
      steps.splice(0, steps.length, ...steps.filter(({ isEmpty }) => !isEmpty));
    }
  }
}

/** Each tick and each choice is a step of its own. */
function isTypedInto(field: FieldNode): boolean {
  return !["choice", "boolean", "file", "array", "object"].includes(describe(field.variants, field).kind);
}

/**
 * Lets a person undo and redo their edits. A run of typing in one field is one step, and a colleague's change is never
 * undone.
 * @example const { undo, redo } = undoHistory(form);
 */
export function undoHistory<Output, Input>(source: StoreSource<Output, Input>, options: UndoOptions = {}): UndoHistory {
  const { store, record } = formBehind(source);
  const { limit = 100 } = options;
  refuseUnknown(options, ["limit"]);
  if (!(limit >= 1)) throw new SchemaError(`The limit "${limit}" is not a number of steps`);

  const recorder = store.use(new Recorder(record, limit));
  const { observable, done, undone, publish } = recorder;
  record.listeners.add(recorder);
  store.waiters.add(publish);
  return {
    get canUndo() {
      return observable.state.canUndo;
    },
    get canRedo() {
      return observable.state.canRedo;
    },
    undo: () => recorder.replay(done, undone, "before"),
    redo: () => recorder.replay(undone, done, "after"),
    subscribe: observable.subscribe,
    stop() {
      if (!store.waiters.delete(publish)) return;
      store.parts.splice(store.parts.indexOf(recorder), 1);
      record.listeners.delete(recorder);
      recorder.clear();
      publish();
    },
  };
}
