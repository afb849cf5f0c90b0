import { timeOnce } from "../common/timing.js";

/** Ten times the input costs 10× if the work is linear and 100× if quadratic. Caches and the collector add a little. */
export const MOST_GROWTH = 50;
/** Below this many nanoseconds, a time is mostly the clock's. */
const NOISE = 50_000;
const ATTEMPTS = 3;
const MILLISECONDS_IN_ATTEMPT = 200;

/** Times two functions, the second of which has ten times the input. A steep result must repeat before it counts. */
export function measureGrowth(small, large, runs) {
  let [time, base] = [Infinity, Infinity];
  const isSteep = () => time / base > MOST_GROWTH && time > NOISE;
  for (let attempt = 0; attempt < ATTEMPTS && (!attempt || isSteep()); attempt++) {
    const deadline = performance.now() + MILLISECONDS_IN_ATTEMPT;
    // They take turns, so that both meet the same optimised code. A busy machine only adds, so the least time counts.
    for (let run = 0; run < runs && performance.now() < deadline; run++) {
      time = Math.min(time, timeOnce(large));
      base = Math.min(base, timeOnce(small));
    }
  }
  return { time, growth: time / base, superlinear: isSteep() };
}
