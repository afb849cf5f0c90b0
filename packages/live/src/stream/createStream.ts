import { SchemaError, type InterfaceSchema } from "@reliant/core";
import { treeOf } from "@reliant/core/tree";
import { refuseUnknown } from "@reliant/core/values";
import { requireCount, requireFunction } from "./arguments";
import { Emitter, type Listener } from "./emitter";
import { Flow, FLOW } from "./flow";
import { Judge } from "./judge";
import { pipe, unpipe } from "./pipes";
import type { Stage } from "./stages";
import { Stats } from "./stats";
import { through } from "./through";
import type { EventName, LiveStream, Source, StreamOptions, StreamResult, StreamStats } from "./types";
import { watchStats } from "./watchStats";

/** What every stream is at run time. `LiveStream` gives it its types and documents its members. */
class Stream {
  declare readonly [FLOW]: Flow;

  constructor(schema: InterfaceSchema, options: StreamOptions = {}) {
    const root = treeOf(schema);
    if (!root || typeof schema.safeParse !== "function")
      throw new SchemaError("Live.stream takes a schema, such as one from Interface");
    refuseUnknown(options, ["context", "translate", "maxQueue", "concurrency"]);
    const { context, translate, maxQueue = 1_000_000, concurrency = 1 } = options;
    const flow = new Flow(
      new Emitter(this),
      new Judge(schema, root, (context ?? translate) && { context, translate }),
      new Stats(root),
      requireCount(maxQueue, "maxQueue", 0),
      requireCount(concurrency, "concurrency", 1),
    );
    Object.defineProperty(this, FLOW, { value: flow });
    // Keeps Vue from wrapping a stream in a reactive proxy, which it does only to plain objects.
    Object.defineProperty(this, Symbol.toStringTag, { value: "LiveStream" });
  }

  get paused(): boolean {
    return this[FLOW].paused;
  }

  get destroyed(): boolean {
    return this[FLOW].destroyed;
  }

  get queueLength(): number {
    return this[FLOW].length;
  }

  transform(stage: Stage): this {
    this[FLOW].judge.stages.add(stage, false);
    return this;
  }

  map(stage: Stage): this {
    return this.transform(stage);
  }

  filter(keep: Stage): this {
    this[FLOW].judge.stages.add(keep, true);
    return this;
  }

  validate(record: unknown): StreamResult {
    return this[FLOW].submit(record, false);
  }

  validateAsync(record: unknown): Promise<StreamResult> {
    return this[FLOW].submitAsync(record);
  }

  through(source: Source<unknown>): AsyncGenerator<unknown, void, undefined> {
    return through(this[FLOW], source);
  }

  pipe(destination: object, options?: { readonly end?: boolean }): object {
    pipe(this[FLOW], destination, options?.end !== false);
    return destination;
  }

  unpipe(destination?: object): this {
    unpipe(this[FLOW], destination);
    return this;
  }

  pause(): this {
    this[FLOW].setPaused(true);
    return this;
  }

  resume(): this {
    this[FLOW].setPaused(false);
    return this;
  }

  end(): this {
    this[FLOW].end();
    return this;
  }

  destroy(): this {
    this[FLOW].destroy();
    return this;
  }

  on(name: EventName, listener: Listener): this {
    this[FLOW].events.add(name, listener);
    return this;
  }

  addListener(name: EventName, listener: Listener): this {
    return this.on(name, listener);
  }

  once(name: EventName, listener: Listener): this {
    this[FLOW].events.add(name, listener, true);
    return this;
  }

  off(name: EventName, listener?: Listener): this {
    this[FLOW].events.remove(name, listener);
    return this;
  }

  removeListener(name: EventName, listener: Listener): this {
    requireFunction(listener, "listener");
    return this.off(name, listener);
  }

  emit(name: EventName, ...args: unknown[]): boolean {
    const { events } = this[FLOW];
    const heard = events.has(name);
    events.raising(() => events.notify(name, args));
    return heard;
  }

  listenerCount(name: EventName, listener?: Listener): number {
    return this[FLOW].events.subscriptionsOf(name, listener).length;
  }

  onValid(listener: Listener): this {
    return this.on("valid", listener);
  }

  onInvalid(listener: Listener): this {
    return this.on("invalid", listener);
  }

  getStats(): StreamStats {
    return this[FLOW].stats.read();
  }

  onStats(listener: (stats: StreamStats) => unknown, options?: { readonly interval?: number }): () => void {
    return watchStats(this[FLOW], listener, options?.interval);
  }
}

/**
 * Makes a stream that validates records one after another, in any runtime.
 * @example
 * const orders = Live.stream(Order).on("valid", save).on("invalid", (order, errors) => report(errors));
 * orders.validate(record);
 */
export function createStream<Output, Input>(
  schema: InterfaceSchema<Output, Input>,
  options?: StreamOptions,
): LiveStream<Output, Input> {
  return new Stream(schema as InterfaceSchema, options) as unknown as LiveStream<Output, Input>;
}
