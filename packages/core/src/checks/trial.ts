import { isContainer, type Key } from "../values/objects";
import type { Place, Run } from "./model";
import { checkOnce, mayRecur } from "./recursion";

/** What `trial` gives for a value that fails. */
export const FAILED = Symbol("failed");

/** Checks a value in full, and leaves no trace if it fails. */
export function trial(place: Place, value: unknown, run: Run, key?: Key): unknown {
  const { failures, muted, sight } = run;
  const jobCount = run.jobs?.length ?? 0;
  run.muted = true;
  run.sight = undefined;
  // A look at a union tries its members, whose conditions may each look at the next union down.
  const mayRepeat = sight && isContainer(value) && mayRecur(place.node);
  const output = mayRepeat ? checkOnce(place, value, run, key) : place.check(value, run, key);
  run.muted = muted;
  run.sight = sight;
  if (run.failures === failures || run.hopeless) return output;
  run.failures = failures;
  run.stopped = false;
  if (run.jobs) run.jobs.length = jobCount;
  return FAILED;
}
