import { isEqual, joinPath, SchemaError, splitPath, type Key } from "@reliant/core";

import { describe, fieldNamesIn, formatOf, isRequired, wordsOf } from "./describe";
import type { Graph } from "./graph";
import { History } from "./history";
import { exists, mainOutcome, shapeUnder, type Shape } from "./shapes";
import { isOneControl, shownIssues, shownWarning } from "./shown";
import type { FieldState, FormChange, FormState, SubmitStatus, ValidationMode } from "./types";

/** A path that somebody has asked about. It outlasts the cells that stand there. */
export interface Handle {
  readonly name: string;
  readonly keys: readonly string[];
  readonly listeners: Set<(field: FieldState) => void>;
  words?: string;
  /** The fields inside, where the schema alone settles them. */
  names?: readonly string[];
  snapshot?: FieldState;
  outdated?: boolean;
  /** The snapshot that the listeners know. */
  told?: FieldState;
}

/** Calls every listener, and then throws what the first that failed threw. */
export function callAll(calls: readonly (() => void)[]): void {
  const failures: unknown[] = [];
  for (const call of calls) {
    try {
      call();
    } catch (error) {
      failures.push(error);
    }
  }
  if (failures.length) throw failures[0];
}

/** Adds a listener, and gives the function that removes it. The same function may be added twice. */
export function listen<Args extends unknown[]>(
  listeners: Set<(...args: Args) => void>,
  listener: (...args: Args) => void,
): () => void {
  const entry = (...args: Args): void => listener(...args);
  listeners.add(entry);
  return () => void listeners.delete(entry);
}

/** The calls that tell `listeners` something. One that is removed meanwhile is not called. */
export const callsTo = <Args extends unknown[]>(
  listeners: Set<(...args: Args) => void>,
  ...args: Args
): (() => void)[] => Array.from(listeners, (listener) => () => listeners.has(listener) && listener(...args));

/** Turns cells into snapshots that stay the same object until they change, and tells those who listen. */
export class Snapshots {
  mode: ValidationMode = "onTouched";
  isSubmitting = false;
  submitCount = 0;
  submitStatus: SubmitStatus = "idle";
  /** The fields that were edited since the listeners were last told. */
  readonly edited = new Set<string>();
  readonly listeners = new Set<(state: FormState, change: FormChange) => void>();
  /** The first shown message of each field. The form's own is under `""`. */
  readonly messages = new Map<string, string>();
  private readonly errors = new History(() => Object.fromEntries([...this.messages].filter(([name]) => name)));
  private readonly handles = new Map<string, Handle>();
  /** Handles of rows that are not there. */
  private readonly strays = new Set<Handle>();
  private untold = new Set<string>();
  private state: { snapshot: FormState; parts: unknown[] } | undefined = undefined;
  private toldState: FormState | undefined = undefined;

  constructor(private readonly graph: Graph) {}

  /** The shape at `keys`, which may be no field at all. */
  shapeAt(keys: readonly string[]): Shape {
    return keys.reduce(shapeUnder, this.graph.cells.root.shape);
  }

  /** Throws if the schema has no such field. */
  handleOf(path: string | readonly Key[]): Handle {
    let handle = typeof path === "string" ? this.handles.get(path) : undefined;
    if (handle) return handle;
    if (typeof path !== "string" && !Array.isArray(path))
      throw new SchemaError(`A path is text or an array of keys, not ${typeof path}`);
    const keys = splitPath(path);
    const name = joinPath(keys);
    if (!(handle = this.handles.get(name))) {
      if (!exists(this.shapeAt(keys))) throw new SchemaError("The schema has no such field", { path: keys });
      this.handles.set(name, (handle = { name, keys, listeners: new Set() }));
    }
    if (typeof path === "string") this.handles.set(path, handle);
    return handle;
  }

  getField(handle: Handle): FieldState {
    const { snapshot: old, name, keys } = handle;
    if (old && !handle.outdated) return old;
    const { graph } = this;
    const cell = graph.cells.find(keys);
    // A cell that is made only now, because somebody asked, has no input: its first check changes nothing for others.
    if (cell && !cell.watcher) graph.settle();
    if (!cell) this.strays.add(handle);

    const shape = cell?.shape ?? this.shapeAt(keys);
    const issues = cell ? shownIssues(cell, this.mode) : [];
    const sameIssues = old && isEqual(old.issues, issues) ? old : undefined;
    const { kind, options, constraints } = describe(shape, cell);
    const fresh: FieldState = {
      name,
      label: mainOutcome(shape)?.label ?? (handle.words ??= wordsOf(keys)),
      value: cell?.value,
      error: issues[0]?.message,
      errors: sameIssues?.errors ?? issues.map(({ message }) => message),
      issues: sameIssues?.issues ?? issues,
      warning: cell && shownWarning(cell, this.mode),
      touched: !!cell?.touched,
      dirty: !!cell?.counts.dirty,
      validating: !!cell?.counts.pending,
      active: !!cell?.active,
      required: !!cell && isRequired(cell),
      kind,
      format: formatOf(shape, cell),
      options: old && isEqual(old.options, options) ? old.options : options,
      constraints: old && isEqual(old.constraints, constraints) ? old.constraints : constraints,
    };
    handle.outdated = false;
    const same = old && (Object.keys(fresh) as (keyof FieldState)[]).every((key) => Object.is(old[key], fresh[key]));
    return (handle.snapshot = same ? old : fresh);
  }

  getFieldNames(handle: Handle): readonly string[] {
    if (handle.names) return handle.names;
    const { keys } = handle;
    const shape = this.shapeAt(keys);
    if (shape.outcomes.some(({ node }) => "item" in node))
      return fieldNamesIn(keys, shape, this.graph.cells.find(keys)?.value);
    return (handle.names = fieldNamesIn(keys, shape, undefined));
  }

  subscribeField(handle: Handle, listener: (field: FieldState) => void): () => void {
    if (!handle.listeners.size) handle.told = this.getField(handle);
    return listen(handle.listeners, listener);
  }

  getState(): FormState {
    const { errors, isSubmitting, submitCount, submitStatus } = this;
    const { values, root } = this.graph.cells;
    const { invalid, pending, dirty } = root.counts;
    const valuesThen = values.current;
    const errorsThen = errors.current;
    const formError = this.messages.get("");
    const parts = [
      valuesThen,
      errorsThen,
      formError,
      !invalid,
      !pending,
      !dirty,
      isSubmitting,
      submitCount,
      submitStatus,
    ];
    if (!this.state?.parts.every((part, index) => part === parts[index])) {
      const flags = {
        formError,
        isValid: !invalid && !pending,
        isDirty: dirty > 0,
        isValidating: pending > 0,
        isSubmitting,
        submitCount,
        submitStatus,
      };
      const snapshot = {
        get values() {
          return values.read(valuesThen);
        },
        get errors() {
          return errors.read(errorsThen);
        },
        ...flags,
      };
      this.state = { parts, snapshot: snapshot as FormState };
    }
    return this.state!.snapshot;
  }

  /** Takes in what the last change did to the cells. Nobody is told yet. */
  collect(): void {
    const { cells } = this.graph;
    for (const [name, cell] of cells.changed) {
      if (cell?.parent && isOneControl(cell.parent)) cells.touch(cell.parent);
      const message = cell && shownIssues(cell, this.mode)[0]?.message;
      const before = this.messages.get(name);
      if (message !== before) {
        if (name) this.errors.willChange([name], before);
        if (message === undefined) this.messages.delete(name);
        else this.messages.set(name, message);
      }
      this.outdate(name);
    }
    cells.changed.clear();
    if (cells.rowsChanged) {
      for (const { name } of this.strays) this.outdate(name);
      this.strays.clear();
      cells.rowsChanged = false;
    }
  }

  /** Gives one notice to the listeners of each field that differs, and one to those of the form. */
  tell(): void {
    const { untold, graph } = this;
    this.untold = new Set();
    const calls: (() => void)[] = [];
    for (const name of untold) {
      const handle = this.handles.get(name);
      if (!handle?.listeners.size || this.getField(handle) === handle.told) continue;
      handle.told = handle.snapshot;
      // An earlier listener may change the field again. Each must end up with the latest.
      for (const listener of handle.listeners)
        calls.push(() => handle.listeners.has(listener) && listener(this.getField(handle)));
    }
    if (this.listeners.size && (untold.size || this.getState() !== this.toldState)) {
      const change = { checked: Array.from(graph.checked, ({ name }) => name), edited: [...this.edited] };
      this.toldState = this.getState();
      for (const listener of this.listeners)
        calls.push(() => this.listeners.has(listener) && listener(this.getState(), change));
    }
    this.edited.clear();
    callAll(calls);
  }

  subscribe(listener: (state: FormState, change: FormChange) => void): () => void {
    if (!this.listeners.size) this.toldState = this.getState();
    return listen(this.listeners, listener);
  }

  /** The schema has changed, and with it what any path means. */
  outdateAll(): void {
    for (const handle of this.handles.values()) {
      handle.names = undefined;
      // A group may have other fields now, so its listeners are told even if its own state is the same.
      if (this.shapeAt(handle.keys).opens) handle.snapshot = undefined;
      this.outdate(handle.name);
    }
  }

  dropListeners(): void {
    this.listeners.clear();
    for (const { listeners } of this.handles.values()) listeners.clear();
  }

  private outdate(name: string): void {
    const handle = this.handles.get(name);
    if (handle) handle.outdated = true;
    this.untold.add(name);
  }
}
