import type { Issue } from "@reliant/core";
import { outcomesOf, Place, placesUnder, reporter, type Job, type Run } from "@reliant/core/checks";
import { isEqual, joinPath, type Key } from "@reliant/core/values";

/** What a check found: an issue of a schema that it consulted, or a message of its own. The path starts at its value. */
export type Fault = Pick<Issue, "path" | "code" | "message"> & Partial<Issue>;

/** A fault that has only a message. */
export const faultAt = (path: Key[], message: string): Fault => ({ path, code: "custom", message });

/** The deepest declared field on `path`, and how many keys lead there. */
function fieldOn(top: Place, path: readonly Key[]): { place: Place; depth: number } {
  let places = [top];
  let depth = 0;
  for (; depth < path.length; depth++) {
    const below = placesUnder(places, path[depth]!);
    if (!below.length) break;
    places = below;
  }
  // A conditional field has its label on its branches.
  return { place: depth ? outcomesOf(places[0]!)[0]! : top, depth };
}

function reportFault(fault: Fault, { place: top, value }: Job, run: Run): void {
  const { path, code, message, received, expected, measure, min, max, exclusive, step, options } = fault;
  const { place, depth } = fieldOn(top, path);
  if (depth < path.length && top.settings.form) {
    // A form has no control for an undeclared key, so the group around it shows the issue, with that key's name.
    run.path.push(...path.slice(0, depth));
    reporter(place, "custom")(undefined, run, undefined, `${joinPath(path.slice(depth))}: ${message}`);
    return;
  }
  run.path.push(...path);
  // A conditional field may have said the same by its own rule.
  if (run.issues.some((issue) => issue.message === message && isEqual(issue.path, run.path))) return;
  const at = depth < path.length ? new Place({ kind: "keyword", name: "unknown" }, place.settings) : place;
  if (code === "custom") reporter(at, code)(path.length ? received : value, run, undefined, message);
  else reporter(at, code, { expected, measure, min, max, exclusive, step, options })(received, run);
}

/** Reports each fault at its field, where the form's language, and that field's label and messages, word it. */
export function reportFaults(faults: readonly Fault[], job: Job, run: Run): void {
  const holder = run.path;
  for (const fault of faults) {
    run.path = job.key === undefined ? [...holder] : [...holder, job.key];
    reportFault(fault, job, run);
  }
  run.path = holder;
}
