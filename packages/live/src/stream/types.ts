import type { Issue, Translate } from "@reliant/core";
import type { Atom, Flat } from "@reliant/core/types";

/** The options of `Live.stream`. */
export interface StreamOptions {
  /** Values that conditions and rules may read besides the record. */
  readonly context?: object;
  /** Words each issue that the schema raises. Where it gives `undefined`, the issue keeps its message. */
  readonly translate?: Translate;
  /** How many records may wait before `validate` throws: 1,000,000. */
  readonly maxQueue?: number;
  /** How many records async rules may check at a time: 1. */
  readonly concurrency?: number;
}

interface Outcome<Status, Data = undefined> {
  isValid: Status extends "valid" ? true : false;
  status: Status;
  /** Counts the records that the stream has taken, from 0. */
  index: number;
  /** From 1: the line of a record from `jsonLines`, or the row of one from `csvRows`. */
  line?: number;
  data: Data;
  /** Messages by dotted path. */
  errors: Record<string, string[]>;
  issues: Issue[];
}

/** What became of one record. `isValid` and `status` narrow it. */
export type StreamResult<Data = unknown> =
  | Outcome<"valid", Data>
  | Outcome<"invalid">
  | Outcome<"filtered">
  | Outcome<"queued">
  | (Outcome<"error"> & { error: unknown });

/** A stream's counts at one moment. */
export interface StreamStats {
  /** Valid plus invalid. */
  totalValidated: number;
  validCount: number;
  invalidCount: number;
  filteredCount: number;
  /** Records with the status `"error"`. A listener that throws does not add to it. */
  errorCount: number;
  /** The invalid share of `totalValidated`, from 0 to 1. */
  errorRate: number;
  /** When the stream was made. */
  startTime: Date;
  /** `totalValidated` over the time from `startTime` until now, or until the stream ended. */
  recordsPerSecond: number;
  /** Issues by path, with `*` for an index or a key that the schema does not name. */
  errorsByField: Record<string, number>;
}

/** A stream's events and their arguments. `record` is always the record as it came, before any stage. */
export interface StreamEvents<Data = unknown> {
  data: [record: unknown];
  filtered: [record: unknown];
  valid: [data: Data];
  invalid: [record: unknown, errors: Record<string, string[]>, result: Outcome<"invalid">];
  validated: [record: unknown, result: Outcome<"valid", Data> | Outcome<"invalid">];
  queued: [record: unknown];
  pause: [];
  resume: [];
  drain: [];
  end: [];
  destroy: [records: unknown[]];
  error: [error: unknown, record?: unknown];
}

export type EventName = string | symbol;

/** The stream's own names come first, so that editors offer them. */
type KnownOrOwn = keyof StreamEvents | (string & {}) | symbol;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only the user knows the arguments of their own events
type ArgumentsOf<Data, Name> = Name extends keyof StreamEvents ? StreamEvents<Data>[Name] : any[];

type ListenerOf<Data, Name> = (...args: ArgumentsOf<Data, Name>) => unknown;

/** As much of a Node writable as `pipe` needs. */
export interface Writable {
  readonly writable?: boolean;
  readonly writableEnded?: boolean;
  readonly writableNeedDrain?: boolean;
  write(record: never): boolean;
  end(): unknown;
  on(name: string, listener: (error?: unknown) => void): unknown;
  removeListener(name: string, listener: (error?: unknown) => void): unknown;
  listenerCount(name: string): number;
}

/** As much of a web `ReadableStream` as is needed to read it. Not every browser can iterate one. */
export interface WebReadable<Item> {
  getReader(): {
    read(): Promise<{ done: boolean; value?: Item }>;
    cancel(reason?: unknown): Promise<void>;
  };
}

export type Source<Item> = Iterable<Item> | AsyncIterable<Item> | WebReadable<Item>;

type KeysOf<T> = T extends unknown ? keyof T : never;

/** The schema's output, with the keys of `Staged` that the schema does not know. */
type WithAdded<Output, Input, Staged> = [Exclude<keyof Staged, KeysOf<Input> | KeysOf<Output>>] extends [never]
  ? Output
  : Output extends Atom | readonly unknown[]
    ? Output
    : [Output, Staged] extends [object, object]
      ? Flat<Output & Omit<Staged, KeysOf<Input> | KeysOf<Output>>>
      : Output;

/**
 * Validates records one after another, and tells listeners what became of each.
 * `Data` is what a valid record gives, and `Staged` what the next stage gets. `Output` and `Input` are the schema's.
 */
export interface LiveStream<Data = unknown, Staged = unknown, Output = Data, Input = Staged> {
  /** Whether `pause` is in force. */
  readonly paused: boolean;
  readonly destroyed: boolean;
  /** How many records have been taken and have no result yet. */
  readonly queueLength: number;

  /** Adds a stage that changes each record before it is validated. */
  transform<Next>(stage: (record: Staged) => Next): LiveStream<WithAdded<Output, Input, Next>, Next, Output, Input>;
  /** The same as `transform`. */
  map<Next>(stage: (record: Staged) => Next): LiveStream<WithAdded<Output, Input, Next>, Next, Output, Input>;
  /** Adds a stage that lets a record go on only if `keep` gives a truthy value. */
  filter(keep: (record: Staged) => unknown): this;

  /** Validates a record now, or queues it if it has to wait. Throws if the queue is full or the stream is closed. */
  validate(record: unknown): StreamResult<Data>;
  /** As `validate`, also for async rules. It resolves when the record has had its turn, so never as `"queued"`. */
  validateAsync(record: unknown): Promise<StreamResult<Data>>;
  /** Validates the records of `source`, and yields the valid ones. It reads only as fast as they are taken. */
  through(source: Source<unknown>): AsyncGenerator<Data, void, undefined>;

  /** Sends valid records on. With `end: false`, the destination stays open when this stream ends. */
  pipe<Destination extends Pick<LiveStream, "validate"> | Writable>(
    destination: Destination,
    options?: { readonly end?: boolean },
  ): Destination;
  /** Stops sending to `destination`, or to all. */
  unpipe(destination?: Pick<LiveStream, "validate"> | Writable): this;

  /** Queues records until `resume`. */
  pause(): this;
  resume(): this;
  /** Takes no more records. `end` fires when the queue is empty. */
  end(): this;
  /** Stops for good. `destroy` fires with the records that have no result. */
  destroy(): this;

  on<Name extends KnownOrOwn>(name: Name, listener: ListenerOf<Data, Name>): this;
  addListener<Name extends KnownOrOwn>(name: Name, listener: ListenerOf<Data, Name>): this;
  once<Name extends KnownOrOwn>(name: Name, listener: ListenerOf<Data, Name>): this;
  /** Removes that listener or, without one, all of the event's. */
  off<Name extends KnownOrOwn>(name: Name, listener?: ListenerOf<Data, Name>): this;
  removeListener<Name extends KnownOrOwn>(name: Name, listener: ListenerOf<Data, Name>): this;
  /** Calls the event's listeners, and says whether it had any. */
  emit<Name extends KnownOrOwn>(name: Name, ...args: ArgumentsOf<Data, Name>): boolean;
  listenerCount(name: KnownOrOwn, listener?: (...args: never[]) => unknown): number;
  /** Short for `on("valid", listener)`. */
  onValid(listener: (data: Data) => unknown): this;
  /** Short for `on("invalid", listener)`. */
  onInvalid(listener: ListenerOf<Data, "invalid">): this;

  getStats(): StreamStats;
  /** Calls `listener` after each record, or at most once in `interval` milliseconds. Returns the unsubscribe function. */
  onStats(listener: (stats: StreamStats) => unknown, options?: { readonly interval?: number }): () => void;
}
