import {
  copy,
  Frame,
  isData,
  lazyData,
  PENDING,
  readKey,
  Run,
  type Answers,
  type Bag,
  type Environment,
  type Key,
  type Locale,
  type Place,
  type TextOrigin,
} from "@reliant/core";
import type { Cell } from "./cell";

/** Something whose readers are woken when it changes. */
export interface Source {
  readers: Set<Watcher> | undefined;
}

/** What the checks of one form have in common. */
export interface Surroundings {
  readonly place: Place;
  readonly context: Source & { value?: object };
  /** The answers of async transforms and foreign schemas. Their readers are those that still wait. */
  readonly answers: Source & { value: Answers };
  readonly locale: Locale | string | undefined;
  readonly defaultLocale: string | undefined;
  readonly origin: TextOrigin | undefined;
  /** The cell under `key`, if the schema or the input has such a key. */
  childOf(cell: Cell, key: string): Cell | undefined;
  /** The cell at `path`, if it has been made. */
  cellAt(path: readonly Key[]): Cell | undefined;
}

/**
 * The environment of one check or rule, which notes what that reads. Core's checks run unchanged over stand-ins for
 * the form's objects, so the dependency graph is exactly what they looked at, and nobody declares it.
 */
export class Watcher implements Environment {
  private sources: Source[] | undefined = undefined;
  /** A check knows an object that it has met before by its identity, so each cell has one stand-in. */
  private standIns: Map<Cell, Bag> | undefined = undefined;
  private controller: AbortController | undefined = undefined;
  /** An answer that this needs has not come yet. */
  waiting = false;

  /** Without `wake`, nothing is noted. Nor is `own`, the cell that is checked whenever it changes. */
  constructor(
    private readonly form: Surroundings,
    public wake?: (watcher: Watcher) => void,
    readonly own?: Cell,
  ) {}

  get readCount(): number {
    return this.sources?.length ?? 0;
  }

  get locale(): Locale | string | undefined {
    return this.form.locale;
  }

  get defaultLocale(): string | undefined {
    return this.form.defaultLocale;
  }

  get origin(): TextOrigin | undefined {
    return this.form.origin;
  }

  get context(): object | undefined {
    return this.track(this.form.context).value;
  }

  get signal(): AbortSignal {
    return (this.controller ??= new AbortController()).signal;
  }

  wait(place: Place, path: readonly Key[], start: () => unknown, value: unknown): unknown {
    const answer = this.form.answers.value.wait(place, path, start, copy(value));
    if (answer === PENDING) this.waiting = !!this.track(this.form.answers);
    return answer;
  }

  /** Forgets what was read. */
  release(): void {
    this.sources?.forEach((source) => source.readers!.delete(this));
    this.sources = this.standIns = undefined;
    this.waiting = false;
  }

  /** Lets go of what only a check in progress needs. */
  rest(): void {
    this.standIns = undefined;
  }

  /** Ends this for good. A rule that goes on regardless finds its signal aborted, and what it reads is not noted. */
  close(abort: boolean): void {
    this.release();
    this.wake = undefined;
    if (abort) (this.controller ??= new AbortController()).abort();
  }

  /** Notes that `source` was read. */
  track<Read extends Source>(source: Read): Read {
    if (this.wake && (source as Source) !== this.own && !source.readers?.has(this)) {
      (source.readers ??= new Set()).add(this);
      (this.sources ??= []).push(source);
    }
    return source;
  }

  newRun(): Run {
    return new Run(this, Infinity, this.form.place.node.options?.maxDepth);
  }

  /** A cell's input as a check should get it. */
  read(cell: Cell): unknown {
    this.track(cell);
    return cell.shape.opens && isData(cell.raw) ? this.contentsOf(cell, Array.isArray(cell.raw)) : cell.value;
  }

  /** Fresh frames from the root down to `cell`. Only conditions and rules look into them; others need just the path. */
  frameOf(cell: Cell | undefined, readable = true): Frame | undefined {
    if (!cell) return undefined;
    const { inner, parent, step } = cell;
    const input = readable ? this.contentsOf(cell, ["array", "tuple"].includes(inner!.node.kind)) : {};
    return new Frame(this.frameOf(parent, readable), step, inner!, input);
  }

  private contentsOf(cell: Cell, isList: boolean): Bag {
    const known = this.standIns?.get(cell);
    if (known && Array.isArray(known) === isList) return known;
    const standIn = this.standInFor(cell, isList);
    (this.standIns ??= new Map()).set(cell, standIn);
    return standIn;
  }

  private standInFor(cell: Cell, isList: boolean): Bag {
    const peek = (key: string): unknown => {
      const child = cell.children?.get(key);
      return child ? child.raw : readKey(cell.raw, key);
    };
    const has = (key: string): boolean => (isList ? +key < this.track(cell).length : peek(key) !== undefined);
    const keys = (): string[] => {
      const { raw, children = new Map<string, Cell>() } = this.track(cell);
      return [...new Set([...Object.keys(isData(raw) ? raw : {}), ...children.keys()])].filter(has);
    };
    const read = (key: string): unknown => {
      if (isList && key === "length") return this.track(cell).length;
      const child = this.form.childOf(cell, key);
      // Which cell an index leads to, and whether a key leads to any, are facts about the container.
      if (isList || !child) this.track(cell);
      return child ? this.read(child) : readKey(cell.raw, key);
    };
    return lazyData(isList, keys, read, (key) =>
      isList ? has(key) : (key in Object.prototype ? read(key) : peek(key)) !== undefined,
    );
  }
}
