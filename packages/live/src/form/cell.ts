import {
  joinKey,
  readKey,
  writeKey,
  type Bag,
  type Frame,
  type Issue,
  type Job,
  type Key,
  type Place,
} from "@reliant/core";
import type { RuleCheck } from "./ruleCheck";
import { shapeUnder, type Shape } from "./shapes";
import type { Source, Watcher } from "./watcher";

/** What is counted for every subtree, so that no flag of a form needs a walk. `broken` leaves rules out. */
export type Tally = "broken" | "invalid" | "pending" | "dirty";

const tallyBits: Record<Tally, number> = { broken: 1, invalid: 2, pending: 4, dirty: 8 };

/** Most cells have no issues, jobs or rules, and a long list has many cells. */
export const none: readonly never[] = [];

/** One field of a form: its input, what the checks made of it, and what the person has done with it. */
export class Cell implements Source {
  /** The canonical path. It changes when a row moves. */
  name = "";
  /** The input. Nobody changes it in place. While there are `staleChildren`, only its type is up to date. */
  raw: unknown;
  /** The fields or rows whose input `raw` does not have yet, and how many of those rows lie past its end. */
  staleChildren: Set<Cell> | undefined = undefined;
  appended = 0;
  /** The initial value at this position. */
  initial: unknown;
  children: Map<string, Cell> | undefined = undefined;
  /** The input or the place has changed, so there may be fields or rows that have no cell yet. */
  reshaped = true;
  removed = false;
  /** A row's identity, given when first asked for; and a list's identities of rows. */
  rowKey: string | undefined = undefined;
  rowKeys: readonly string[] | undefined = undefined;
  readers: Set<Watcher> | undefined = undefined;

  watcher: Watcher | undefined = undefined;
  /** Where the field stands under the current values, where its conditions led, and the place of what is inside it. */
  place: Place | undefined = undefined;
  branch: Place | undefined = undefined;
  inner: Place | undefined = undefined;
  /** The frame that the jobs start from. */
  frame: Frame | undefined = undefined;
  active = false;
  /** This is, or is inside, an optional group that was left blank. */
  absent = false;
  required: boolean | undefined = undefined;
  /** What its check made of it, as `columns.ts` has that; and of a list, the columns that a rule has read. */
  output: unknown = undefined;
  columns: Map<string | undefined, Source> | undefined = undefined;
  checkIssues: readonly Issue[] = none;
  jobs: readonly Job[] = none;
  ruleChecks: readonly RuleCheck[] = none;
  /** What this cell's checks and rules found, by the cell that each issue is about: this one, or one below. */
  found: Map<Cell, Issue[]> | undefined = undefined;
  serverErrors: readonly string[] | undefined = undefined;
  /** What the first warning rule that objects has to say. */
  warning: string | undefined = undefined;

  touched = false;
  edited = false;
  /** The field was left, and has not been edited without an error since. */
  blurred = false;
  /** A submit or `validate` has shown its errors. */
  revealed = false;
  /** A list that is set or left as a whole is one control, which shows the errors of its rows. */
  whole = false;
  /** A control has hidden its text, as for a password. */
  isConcealed = false;
  /** Rows were added, removed or moved, so they no longer answer to the initial ones. */
  rearranged = false;

  /** The bits of the tallies in which this cell itself counts. */
  private countsIn = 0;
  readonly counts: Record<Tally, number> = { broken: 0, invalid: 0, pending: 0, dirty: 0 };

  constructor(
    readonly parent: Cell | undefined,
    public key: string,
    public shape: Shape,
  ) {
    this.raw = readKey(parent?.raw, key);
    this.locate();
  }

  /** Takes the name and the initial value of its position. */
  locate(): void {
    if (!this.parent) return;
    this.name = joinKey(this.parent.name, this.key);
    this.initial = readKey(this.parent.initial, this.key);
  }

  /** The key as an issue's path has it: a number for a row. */
  get step(): Key | undefined {
    const { parent, key } = this;
    return (
      parent && ((Array.isArray(parent.raw) || parent.inner?.node.kind === "tuple") && `${+key}` === key ? +key : key)
    );
  }

  get path(): Key[] {
    const path = this.parent?.path ?? [];
    if (this.parent) path.push(this.step!);
    return path;
  }

  get length(): number {
    return Array.isArray(this.raw) ? this.raw.length + this.appended : 0;
  }

  /** A record has a cell for each key that anybody has asked about, and a list one for each position of a rival tuple. */
  get isNoEntry(): boolean {
    const { parent, raw, key } = this;
    const holder = parent?.inner?.node.kind;
    return holder === "record" ? raw === undefined : holder === "array" && +key >= parent!.length;
  }

  /** The input, brought up to date. What did not change is the same object as before. */
  get value(): unknown {
    if (this.staleChildren) {
      const isList = Array.isArray(this.raw);
      const next = (isList ? [...(this.raw as unknown[])] : { ...(this.raw as Bag) }) as Bag;
      for (const { key, value } of this.staleChildren) {
        if (value !== undefined || (isList && +key < this.length)) writeKey(next, key, value);
        else delete next[key];
      }
      this.raw = next;
      this.staleChildren = undefined;
      this.appended = 0;
    }
    return this.raw;
  }

  /** Whether a verdict on this subtree is still to come, also from a schema of another library above it. */
  get undecided(): boolean {
    let awaited = this.counts.pending > 0;
    this.parent?.upward(({ watcher }) => (awaited ||= !!watcher?.waiting));
    return awaited;
  }

  addChild(key: string): Cell {
    const child = new Cell(this, key, shapeUnder(this.shape, key));
    (this.children ??= new Map()).set(key, child);
    return child;
  }

  /** Calls `visit` for this cell and all below it, parents first. */
  each(visit: (cell: Cell) => void): void {
    visit(this);
    this.children?.forEach((child) => child.each(visit));
  }

  /** Calls `visit` for this cell and all above it. */
  upward(visit: (cell: Cell) => void): void {
    visit(this);
    this.parent?.upward(visit);
  }

  /** Sets whether this cell itself counts. `crossed` hears of each cell whose subtree comes to, or leaves, zero. */
  count(tally: Tally, counts: boolean, crossed?: (cell: Cell) => void): void {
    const bit = tallyBits[tally];
    if (!!(this.countsIn & bit) === counts) return;
    this.countsIn ^= bit;
    const change = counts ? 1 : -1;
    this.upward((cell) => {
      if ((cell.counts[tally] += change) === +counts) crossed?.(cell);
    });
  }
}
