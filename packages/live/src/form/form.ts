import {
  isPlainObject,
  SchemaError,
  checkTimeZone,
  tagOfLocale,
  type Key,
  type Locale,
  type ParseResult,
  type Place,
} from "@reliant/core";
import type { Cell } from "./cell";
import { Graph } from "./graph";
import type { Sent } from "./sent";
import { adopt, shapeOf, shapeUnder } from "./shapes";
import { ownIssues, showingFlag } from "./shown";
import { callAll, Snapshots } from "./snapshots";
import type { ValidationMode, PageSettings } from "./types";

/** A path as callers give it. */
export type Path = string | readonly Key[];

/** The cells of one form, their verdicts and their snapshots, and the one way in which all three change together. */
export class Form {
  readonly graph: Graph;
  readonly snapshots: Snapshots;
  /** Called after each change, until they remove themselves. */
  readonly waiters = new Set<() => void>();
  submission: Promise<ParseResult<unknown>> | undefined = undefined;
  /** What the last submit sent, until the form starts again. */
  sent: Sent | undefined = undefined;
  /** Lets whoever waits for a check see that the form has started again. */
  resets = 0;
  private depth = 0;

  /** With `seeds`, missing fields start from their defaults. Nothing is checked before the first `change`. */
  constructor(
    place: Place,
    readonly seeds: boolean,
  ) {
    this.graph = new Graph(place, (apply) => this.change(apply));
    this.snapshots = new Snapshots(this.graph);
  }

  get root(): Cell {
    return this.graph.cells.root;
  }

  /** Runs `apply`, checks what it reached, and gives one notice. With `quietly`, the notice waits for the next change. */
  change(apply: () => void, quietly?: boolean): void {
    const { graph, snapshots } = this;
    if (!this.depth++) graph.checked.clear();
    try {
      apply();
    } finally {
      try {
        if (this.depth === 1) graph.settle();
      } finally {
        if (!--this.depth) graph.editing = false;
      }
      if (!this.depth) {
        snapshots.collect();
        if (!quietly) callAll([() => snapshots.tell(), ...this.waiters]);
      }
    }
  }

  /** The cell at `path`, if its rows are there. */
  find(path: Path): Cell | undefined {
    return this.graph.cells.find(this.snapshots.handleOf(path).keys);
  }

  /** Sets a flag that decides what a cell shows. */
  mark(cell: Cell, flag: "touched" | "edited" | "blurred" | "revealed" | "whole", value = true): void {
    if (cell[flag] === value) return;
    cell[flag] = value;
    const { touch } = this.graph.cells;
    touch(cell);
    if (cell.inner?.node.kind === "array" && cell.counts.invalid) cell.children?.forEach(touch);
  }

  setServerErrors(cell: Cell, messages: readonly string[] | undefined): void {
    if (cell.serverErrors === messages) return;
    cell.serverErrors = messages;
    this.graph.cells.toJudge.add(cell);
  }

  /** Notes a person's edit of `cell`, before that is checked. */
  noteEdit(cell: Cell): void {
    this.graph.editing = true;
    this.snapshots.edited.add(cell.name);
    this.sent?.noteEdit();
    cell.upward((edited) => {
      this.mark(edited, "edited");
      this.setServerErrors(edited, undefined);
      if (edited.blurred && !ownIssues(edited).length && !edited.counts.invalid) this.mark(edited, "blurred", false);
    });
  }

  setValue(path: Path, value: unknown): void {
    const { keys } = this.snapshots.handleOf(path);
    this.change(() => this.edit(this.graph.cells.make(keys), value));
  }

  setValues(values: unknown, group: readonly string[] = []): void {
    const edits: [keys: string[], value: unknown][] = [];
    const gather = (keys: string[], value: unknown): void => {
      const { outcomes } = this.snapshots.shapeAt(this.snapshots.handleOf(keys).keys);
      const merges =
        isPlainObject(value) && outcomes.some(({ node }) => node.kind === "object" || node.kind === "record");
      if (merges) for (const key of Object.keys(value)) gather([...keys, key], value[key]);
      else edits.push([keys, value]);
    };
    // Every path is known to be right before the first value is set.
    gather([...group], values ?? {});
    this.change(() => edits.forEach(([keys, value]) => this.setValue(keys, value)));
  }

  blur(path: Path): void {
    this.change(() => {
      const cell = this.find(path);
      if (!cell) return;
      const leave = (left: Cell): void => {
        this.mark(left, "touched");
        this.mark(left, "blurred");
      };
      cell.each(leave);
      cell.upward(leave);
      this.mark(cell, "whole");
    });
  }

  /** Shows the errors of a subtree from now on. A field that appears later starts without one, as on a fresh form. */
  reveal(top: Cell): void {
    this.graph.settle();
    top.each((cell) => {
      if (cell.active || ownIssues(cell).length) this.mark(cell, "revealed");
    });
  }

  setContext(context: object | undefined): void {
    this.change(() => {
      this.graph.context.value = context;
      this.graph.cells.wakeReaders(this.graph.context);
    });
  }

  setMode(mode: ValidationMode = "onTouched"): void {
    if (!(mode in showingFlag))
      throw new SchemaError(`The mode "${mode}" is not one of ${Object.keys(showingFlag).join(", ")}`);
    if (mode === this.snapshots.mode) return;
    this.change(() => {
      this.snapshots.mode = mode;
      this.root.each(this.graph.cells.touch);
    });
  }

  /** `defaultLocale` is the page's language, which counts only where neither the form nor the schema names one. */
  setLocale(locale: Locale | string | undefined, defaultLocale = this.graph.defaultLocale): void {
    const { graph } = this;
    if (locale === graph.locale && defaultLocale === graph.defaultLocale) return;
    tagOfLocale(locale);
    Object.assign(graph, { locale, defaultLocale });
    this.recheck();
  }

  /** Without a `timeZone` of its own, the form has that of its page. */
  setTimeZone(timeZone: string | undefined, page: PageSettings): void {
    checkTimeZone(timeZone);
    this.graph.origin = timeZone ? { timeZone } : page.origin;
    this.recheck();
  }

  /** Goes on with another schema, and with the same values and flags. */
  setPlace(place: Place): void {
    this.change(() => {
      this.graph.place = place;
      this.root.each((cell) => {
        cell.shape = cell.parent ? shapeUnder(cell.parent.shape, cell.key) : shapeOf([place]);
        cell.reshaped = true;
      });
      this.recheck();
      this.snapshots.outdateAll();
    });
  }

  /** Runs every check and every synchronous rule again. Async verdicts stand. */
  recheck(): void {
    this.change(() =>
      this.root.each((cell) => {
        this.graph.cells.toCheck.add(cell);
        for (const check of cell.ruleChecks) check.refresh();
      }),
    );
  }

  /** Stops async rules, or lets them go on. A submit that is waiting for them gives up. */
  setPaused(paused: boolean): void {
    if (paused === this.graph.paused) return;
    this.change(() => {
      this.graph.paused = paused;
      this.root.each((cell) => cell.ruleChecks.length && this.graph.cells.toJudge.add(cell));
    });
  }

  private edit(cell: Cell, value: unknown): void {
    if (!this.graph.cells.write(cell, adopt(value, cell.shape))) return;
    this.noteEdit(cell);
    if (!cell.shape.opens && !cell.children) return;
    this.graph.settle();
    this.mark(cell, "whole");
    cell.each((below) => {
      this.mark(below, "edited");
      this.setServerErrors(below, undefined);
    });
  }
}
