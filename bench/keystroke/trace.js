// Reads times, in nanoseconds, from a trace of Chromium's.
import assert from "node:assert/strict";

export const categories = ["-*", "devtools.timeline", "disabled-by-default-devtools.timeline", "v8.execute"];

const isStamp = (event, message) => event.name === "TimeStamp" && event.args.data.message === message;
const isDispatch = (event, type) => event.name === "EventDispatch" && event.args.data.type === type;
const isScript = ({ name }) => name === "FunctionCall" || name === "RunMicrotasks";
const isProbe = ({ args }) => !!args.data?.url?.endsWith("/probe.js");
const holds = (outer, inner) => outer.ts <= inner.ts && inner.ts < outer.ts + outer.dur;

/** The events of the page's main thread, in order. One that holds another comes first. */
export function eventsOf(trace) {
  const { traceEvents } = JSON.parse(new TextDecoder().decode(trace));
  const { pid, tid } = traceEvents.find((event) => isStamp(event, "shown"));
  // What had only begun when the trace stopped has no duration.
  return traceEvents
    .filter((event) => event.pid === pid && event.tid === tid && event.ts && event.ph !== "B")
    .sort((a, b) => a.ts - b.ts || (b.dur ?? 0) - (a.dur ?? 0));
}

/** The thread's own time in `calls`, where one inside another counts once. */
function timeIn(calls) {
  let outer;
  let total = 0;
  for (const call of calls) {
    if (outer && holds(outer, call)) continue;
    outer = call;
    total += call.tdur ?? call.dur;
  }
  return total * 1000;
}

/** From `start` until the frame that first has the change is painted, and handed to the compositor. */
function timeToPaint(start, events) {
  const shown = events.find((event) => isStamp(event, "shown"));
  const commit = events.find(({ name, ts }) => name === "Commit" && ts > shown.ts);
  assert.ok(commit, "No frame followed a change");
  return (commit.ts + commit.dur - start.ts) * 1000;
}

export function mountTimes(events) {
  const start = events.find((event) => isStamp(event, "mount"));
  const calls = events.filter(
    (event) => isScript(event) && (holds(event, start) || (event.ts > start.ts && !isProbe(event))),
  );
  return { script: timeIn(calls), paint: timeToPaint(start, events) };
}

/** The times of each key. Its script is all that runs until the next key; its paint counts from the event `actsOn`. */
export function keyTimes(events, actsOn) {
  const starts = events.flatMap((event, index) => (isDispatch(event, "keydown") ? [index] : []));
  return starts.map((start, index) => {
    const own = events.slice(start, starts[index + 1]);
    const calls = own.filter(isScript);
    const act = own.find((event) => isDispatch(event, actsOn));
    return { script: timeIn(calls) - timeIn(calls.filter(isProbe)), paint: timeToPaint(act, own) };
  });
}
