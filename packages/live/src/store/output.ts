import type { ParseResult } from "@reliant/core";
import { checkSafely, reportRefusal, resultOf } from "@reliant/core/checks";
import { DependencyTracker } from "./dependencies";
import type { Store } from "./store";

/** Runs the checks of the whole form for its output. Gives nothing while an async transform has not answered. */
export function outputOf({ settings, root, checker }: Store): ParseResult<unknown> | undefined {
  const tracker = new DependencyTracker(settings);
  const run = tracker.newRun();
  // Rules change no output, so they do not run here.
  const output = checkSafely(settings.place, root.value, run);
  checker.awaitAnswers();
  // A computed field without a value has no issue of its own, and yet the form must not pass without it.
  if (run.uncomputed && run.failures && !run.issues.length) reportRefusal(run.uncomputed, { code: "rule_failed" }, run);
  return tracker.waiting ? undefined : resultOf(run.issues, output);
}
