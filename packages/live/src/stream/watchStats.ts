import { requireFunction } from "./arguments";
import type { Flow } from "./flow";
import type { StreamStats } from "./types";

/** A timer's delay is a 32-bit number; a longer one fires at once. */
const LONGEST_DELAY = 0x7fff_ffff;

/** Calls `listener` after each record, or at most once an interval. Gives the unsubscribe function. */
export function watchStats(flow: Flow, listener: (stats: StreamStats) => unknown, interval = 0): () => void {
  requireFunction(listener, "listener");
  if (typeof interval !== "number" || !(interval >= 0 && interval <= LONGEST_DELAY))
    throw new RangeError(`The option "interval" must be from 0 to ${LONGEST_DELAY} milliseconds`);
  const { events } = flow;
  let last = -Infinity;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const tell = (): void => {
    clearTimeout(timer);
    timer = undefined;
    last = Date.now();
    listener(flow.stats.read());
  };
  const tellLate = (): void => {
    if (!flow.destroyed) events.raising(() => events.attempt(tell));
  };
  // The clock is read as well, because no timer fires during a long synchronous loop.
  const afterRecord = (): void => {
    const wait = interval && Math.min(interval, last + interval - Date.now());
    if (wait <= 0) tell();
    else if (timer === undefined) (timer = setTimeout(tellLate, wait)).unref?.();
  };

  flow.afterRecord = [...flow.afterRecord, afterRecord];
  return () => {
    clearTimeout(timer);
    flow.afterRecord = flow.afterRecord.filter((other) => other !== afterRecord);
  };
}
