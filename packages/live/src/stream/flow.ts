import { asOneError, type Emitter } from "./emitter";
import { resultFor, type Entry, type Owner } from "./entry";
import { isJsonLine, type JsonLine } from "./jsonLine";
import type { Judge } from "./judge";
import { Queue } from "./queue";
import type { Stats } from "./stats";
import type { StreamResult } from "./types";

/** The key under which a stream holds its flow. */
export const FLOW = /* @__PURE__ */ Symbol.for("reliant.flow");

export const flowOf = (stream: unknown): Flow | undefined => (stream as { [FLOW]?: Flow } | undefined)?.[FLOW];

/** Where a flow sends its valid records. */
export interface Outlet {
  readonly destination: object;
  isFull(): boolean;
  write(data: unknown, origin: JsonLine | undefined): void;
  /** Removes itself from the flow. `ended` says that it has had all the records there will be. */
  detach(ended: boolean): void;
}

/**
 * Moves records through a stream in order. A record is `waiting`, then `running`, then delivered.
 * Only the outermost call moves records: one made by a listener leaves its work for that call to find.
 */
export class Flow {
  paused = false;
  destroyed = false;
  /** Whether it takes records, as it does until `end` or `destroy`. */
  open = true;
  // These three lists are replaced and never changed, since they may be in the middle of a loop.
  outlets: readonly Outlet[] = [];
  afterRecord: readonly (() => void)[] = [];
  private watchers: readonly (() => void)[] = [];
  private readonly waiting = new Queue<Entry>();
  /** Records that wait for an async rule, or have their result and wait for their turn. */
  private readonly running = new Queue<Entry>();
  private taken = 0;
  private busy = false;
  private owesDrain = false;
  private owesEnd = false;
  private owesDestroy = false;

  constructor(
    readonly events: Emitter,
    readonly judge: Judge,
    readonly stats: Stats,
    private readonly maxQueue: number,
    private readonly concurrency: number,
  ) {}

  get length(): number {
    return this.waiting.length + this.running.length;
  }

  /** Whether the next record could start at once. */
  hasRoom(): boolean {
    return this.waiting.length === 0 && this.running.length < this.concurrency && !this.isHeld();
  }

  /** What to throw at whoever needs the stream open. */
  closedError(): Error {
    return new Error(this.destroyed ? "The stream was destroyed" : "The stream has ended");
  }

  /** Takes a record, or throws and leaves it with the caller. `origin` is where an earlier stream found it. */
  submit(input: unknown, patient: boolean, owner?: Owner, origin?: JsonLine): StreamResult {
    if (!this.open) throw this.closedError();
    const { busy, events } = this;
    const waits = busy || !this.hasRoom() || (!patient && this.running.length > 0);
    if (waits && this.length >= this.maxQueue)
      throw new RangeError(`The queue is full (maxQueue is ${this.maxQueue}): wait for "drain"`);
    const envelope = isJsonLine(input) ? input : undefined;
    const entry: Entry = {
      record: envelope ? envelope.value : input,
      index: this.taken++,
      envelope,
      origin: envelope ?? origin,
      patient,
      owner,
      result: undefined,
      controller: undefined,
      unheard: undefined,
    };
    const mark = events.unheard.length;
    this.busy = true;
    if (waits) {
      this.waiting.push(entry);
      this.owesDrain = true;
      events.notify("queued", [entry.record], entry.record);
    } else this.start(entry);
    if (!busy) this.move(mark);
    return (!waits && entry.result) || resultFor(entry, "queued");
  }

  /** Settles when the record has had its turn. Errors about others that the call leaves unheard reject it too. */
  submitAsync(input: unknown): Promise<StreamResult> {
    const { taken } = this;
    let owner!: Owner;
    const result = new Promise<StreamResult>((resolve, reject) => (owner = { resolve, reject }));
    try {
      this.submit(input, true, owner);
      return result;
    } catch (error) {
      if (this.taken === taken) return Promise.reject(error);
      return result.then(
        () => Promise.reject(error),
        (own) => Promise.reject(asOneError([own, error])),
      );
    }
  }

  setPaused(paused: boolean): void {
    if (this.paused === paused || this.destroyed) return;
    this.paused = paused;
    this.wake(() => this.events.notify(paused ? "pause" : "resume", []));
  }

  end(): void {
    if (!this.open) return;
    this.open = false;
    this.owesEnd = true;
    this.wake();
  }

  destroy(): void {
    if (this.destroyed) return;
    this.open = this.owesDrain = this.owesEnd = false;
    this.destroyed = this.owesDestroy = true;
    this.wake();
  }

  /** Runs `first` while no record moves, then moves those that can. */
  wake(first?: () => void): void {
    const { busy } = this;
    const mark = this.events.unheard.length;
    this.busy = true;
    first?.();
    if (!busy) this.move(mark);
  }

  /** Calls `watcher` whenever the flow has come to rest. Gives the function that stops it. */
  watch(watcher: () => void): () => void {
    this.watchers = [...this.watchers, watcher];
    return () => {
      this.watchers = this.watchers.filter((other) => other !== watcher);
    };
  }

  private isHeld(): boolean {
    return this.paused || this.destroyed || (this.outlets.length > 0 && this.outlets.some((outlet) => outlet.isFull()));
  }

  /** The end of every outermost call. */
  private move(mark: number): void {
    const { waiting, running } = this;
    while (this.length > 0 && !this.isHeld()) {
      if (running.first?.result) this.deliver(running.shift());
      else if (waiting.length > 0 && running.length < this.concurrency) this.start(waiting.shift());
      else break;
    }
    this.busy = false;
    if (this.owesDrain || !this.open || this.watchers.length > 0) this.comeToRest();
    this.events.raise(mark);
  }

  private start(entry: Entry): void {
    const { events } = this;
    const { record } = entry;
    const mark = events.unheard.length;
    if (events.data) events.call(events.data, "data", [record], record);
    if (entry.owner && events.unheard.length > mark) entry.unheard = events.unheard.splice(mark);
    const decision = this.judge.decide(entry);
    if (!decision && this.running.length === 0) return this.deliver(entry);
    this.running.push(entry);
    if (decision) this.wakeAfter(decision);
  }

  /** An error with no listener and no owner has no caller here either, and so becomes an unhandled rejection. */
  private wakeAfter(decision: Promise<void>): void {
    void decision.then(() => this.wake());
  }

  private deliver(entry: Entry): void {
    const { events } = this;
    const { record, owner } = entry;
    const result = entry.result!;
    const mark = events.unheard.length;
    this.stats.count(result);
    if (result.status === "filtered") events.notify("filtered", [record], record);
    else if (result.status === "error") events.report(result.error, record);
    else {
      if (!result.isValid) events.notify("invalid", [record, result.errors, result], record);
      else if (events.valid) events.call(events.valid, "valid", [result.data], record);
      if (events.validated) events.call(events.validated, "validated", [record, result], record);
      if (result.isValid && this.outlets.length > 0) this.sendOn(entry, result.data);
    }
    if (this.afterRecord.length > 0) for (const listener of this.afterRecord) events.attempt(listener, record);
    if (!owner) return;
    if (!entry.unheard && events.unheard.length === mark) owner.resolve(result);
    else owner.reject(asOneError([...(entry.unheard ?? []), ...events.unheard.splice(mark)]));
  }

  private sendOn({ record, origin }: Entry, data: unknown): void {
    for (const outlet of this.outlets) this.events.attempt(() => outlet.write(data, origin), record);
  }

  /** Listeners may do anything here, so each step looks at the state afresh. */
  private comeToRest(): void {
    const { events } = this;
    if (this.owesDrain && this.length === 0 && !this.isHeld()) {
      this.owesDrain = false;
      events.notify("drain", []);
    }
    if (this.owesEnd && this.length === 0) {
      this.owesEnd = this.owesDrain = false;
      this.stats.stopClock();
      // A listener may destroy the stream, which must not leave destinations open that have had every record.
      const { outlets } = this;
      this.outlets = [];
      events.notify("end", []);
      for (const outlet of outlets) events.attempt(() => outlet.detach(true));
    }
    if (this.owesDestroy) this.handBack();
    for (const watcher of this.watchers) {
      try {
        watcher();
      } catch (error) {
        // It comes from another stream, whose listeners have had their chance.
        events.unheard.push(error);
      }
    }
  }

  private handBack(): void {
    this.owesDestroy = false;
    this.stats.stopClock();
    const entries = [...this.running.takeAll(), ...this.waiting.takeAll()];
    const error = this.closedError();
    for (const { result, controller, owner, unheard = [] } of entries) {
      if (!result) controller?.abort(error);
      owner?.reject(asOneError([...unheard, error]));
    }
    for (const outlet of this.outlets) outlet.detach(false);
    this.events.notify("destroy", [entries.map(({ record }) => record)]);
    this.events.clear();
    this.afterRecord = [];
  }
}
