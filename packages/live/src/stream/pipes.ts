import { flowOf, type Flow, type Outlet } from "./flow";
import type { Writable } from "./types";

/** What differs between a stream and a Node writable as a destination. */
interface Link extends Pick<Outlet, "isFull" | "write"> {
  end(): void;
  release(): void;
}

/** How many streams feed each destination. It is ended by the last of them, or the others' records would be lost. */
const feeders = /* @__PURE__ */ new WeakMap<object, number>();

function leadsTo(from: Flow, to: Flow): boolean {
  const reached = new Set([from]);
  for (const flow of reached) for (const { destination } of flow.outlets) reached.add(flowOf(destination) ?? from);
  return reached.has(to);
}

function linkToStream(source: Flow, target: Flow, detach: () => void): Link {
  if (!target.open) throw target.closedError();
  if (leadsTo(target, source)) throw new Error("This pipe would send records round in a circle");
  return {
    isFull: () => target.open && !target.hasRoom(),
    write(data, origin) {
      if (target.open) target.submit(data, true, undefined, origin);
    },
    end: () => target.end(),
    release: target.watch(() => source.wake(target.open ? undefined : detach)),
  };
}

function linkToWritable(source: Flow, target: Writable, detach: () => void): Link {
  if (typeof target?.write !== "function" || typeof target.on !== "function")
    throw new TypeError("pipe takes a stream from Live.stream, or a Node writable");
  if (target.writable === false) throw new Error("The destination is closed");
  const { events } = source;
  let full = !!target.writableNeedDrain;

  /** Records that flowed on would miss a destination that broke, so they wait for the user to decide. */
  const stop = (): void => {
    detach();
    if (!target.writableEnded) source.setPaused(true);
  };
  const listeners = Object.entries({
    drain: () => source.wake(() => (full = false)),
    finish: () => source.wake(detach),
    close: () => source.wake(stop),
    error: (error: unknown) =>
      source.wake(() => {
        stop();
        if (events.has("error") || target.listenerCount("error") === 0) events.report(error);
      }),
  });
  for (const [name, listener] of listeners) target.on(name, listener);

  return {
    // A writable is broken a tick before it says so.
    isFull: () => !target.writableEnded && (full || target.writable === false),
    write(data) {
      if (target.writableEnded) return;
      // Set first, in case "drain" fires before write returns.
      full = true;
      let hasRoom = true;
      try {
        hasRoom = target.write(data as never) !== false;
      } finally {
        if (hasRoom) full = false;
      }
    },
    end() {
      const { fd } = target as { fd?: number };
      // Standard output and standard error belong to the whole process.
      if (fd !== 1 && fd !== 2) target.end();
    },
    release() {
      for (const [name, listener] of listeners) target.removeListener(name, listener);
    },
  };
}

/** Sends the valid records of `source` to a stream or a Node writable. */
export function pipe(source: Flow, destination: object, ends: boolean): void {
  if (source.destroyed || (!source.open && source.length === 0)) throw source.closedError();
  if (source.outlets.some((outlet) => outlet.destination === destination)) return;
  let attached = true;
  const detach = (ended = false): void => {
    if (!attached) return;
    attached = false;
    source.outlets = source.outlets.filter((other) => other !== outlet);
    link.release();
    const left = feeders.get(destination)! - 1;
    feeders.set(destination, left);
    if (ended && ends && left === 0) link.end();
  };
  const target = flowOf(destination);
  const link = target ? linkToStream(source, target, detach) : linkToWritable(source, destination as Writable, detach);
  const outlet: Outlet = { destination, isFull: link.isFull, write: link.write, detach };
  feeders.set(destination, (feeders.get(destination) ?? 0) + 1);
  source.outlets = [...source.outlets, outlet];
}

/** Stops sending to `destination`, or to all. */
export function unpipe(source: Flow, destination?: object): void {
  source.wake(() => {
    for (const outlet of source.outlets) if (!destination || outlet.destination === destination) outlet.detach(false);
  });
}
