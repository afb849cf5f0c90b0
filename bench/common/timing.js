import { Bench } from "tinybench";

/** Milliseconds of measuring for each figure. BENCH_TIME=2000 gives steadier ones. */
const TIME = Number(process.env.BENCH_TIME ?? 400);

export const median = (numbers) => [...numbers].sort((a, b) => a - b)[numbers.length >> 1];

/** The median nanoseconds of one operation, where each call of `batch` does `size` of them. */
export function timeBatch(batch, size) {
  const bench = new Bench({ time: TIME, iterations: 10, warmupTime: TIME * 0.75, warmupIterations: 5, throws: true });
  const [{ result }] = bench.add("batch", batch, { async: false }).runSync();
  return (result.latency.p50 * 1e6) / size;
}

/** The median nanoseconds of `work`. `undo` follows each call, and is not timed. */
export async function timeAsync(work, undo) {
  const bench = new Bench({ time: TIME, iterations: 3, warmupTime: TIME * 2, warmupIterations: 1, throws: true });
  const [{ result }] = await bench.add("work", work, { async: true, afterEach: undo }).run();
  return result.latency.p50 * 1e6;
}

/** The nanoseconds of a single call. */
export function timeOnce(work) {
  const start = performance.now();
  work();
  return (performance.now() - start) * 1e6;
}
