import { english } from "../messages/english";
import { SchemaError } from "../messages/errors";
import { withCause, type Issue, type IssueCode, type IssueDetails, type WordedDetails } from "../messages/issues";
import { phraseFor } from "../messages/phrasebook";
import { nameOf } from "../tree/print";
import { holdsSecret, isComparedWithSecret, isSecretKey } from "../tree/secrets";
import { copy, isContainer, type Key } from "../values/objects";
import type { Place, Run } from "./model";

/** Reports one kind of issue about the value under `key`, and gives the value back. */
export type Reporter = (value: unknown, run: Run, key?: Key, message?: string, cause?: unknown) => unknown;

/** Whether unchecked data may hold a secret. What is too large to look through, or fights back, counts as one. */
function mayHoldSecret(value: object): boolean {
  const queue: unknown[] = [value];
  try {
    for (const entry of queue) {
      if (!isContainer(entry)) continue;
      if (ArrayBuffer.isView(entry)) continue;
      if (queue.length + (Array.isArray(entry) ? entry.length : 0) > 1000) return true;
      if (entry instanceof Map || entry instanceof Set) return true;
      for (const key in entry) if (isSecretKey(key) || queue.push(entry[key]) > 1000) return true;
    }
    return false;
  } catch {
    return true;
  }
}

function defaultMessage(place: Place, details: IssueDetails, run: Run): string {
  const asked = run.env.locale;
  const own = place.settings.locale;
  const locale = typeof asked === "object" ? asked : typeof own === "object" ? own : undefined;
  let last = place.lastMessage;
  if (last?.details !== details || last.locale !== locale) {
    last = place.lastMessage = { details, locale, text: locale?.message(details) ?? phraseFor(english, details)! };
  }
  return last.text;
}

/** Key by key, because `Object.assign` costs as much as all the rest of an issue. */
function addDetails(issue: Issue, { measure, min, max, exclusive, step, options }: IssueDetails): void {
  if (measure) issue.measure = measure;
  if (min !== undefined) issue.min = min;
  if (max !== undefined) issue.max = max;
  if (exclusive) issue.exclusive = exclusive;
  if (step) issue.step = step;
  if (options) issue.options = copy(options);
}

/** Counts a failure that has no issue of its own. */
export function failSilently(run: Run): void {
  run.failures++;
  if (run.muted) run.stopped = true;
}

/** Makes the reporter of one kind of issue at one place. All that does not depend on the value is worked out once. */
export function reporter(place: Place, code: IssueCode, extra?: Partial<WordedDetails>): Reporter {
  let details: IssueDetails | undefined;
  let secret: boolean | undefined;
  return (value, run, key, message, cause) => {
    failSilently(run);
    if (run.stopped) return value;
    const { issues } = run;
    if (issues.length + 1 === run.maxErrors && run.maxErrors > 1 && code !== "too_many_errors") {
      reporter(place, "too_many_errors")(undefined, run, key);
      return value;
    }

    details ??= { code, expected: nameOf(place.node), ...extra };
    secret ??= place.settings.secret || holdsSecret(place.node);
    const path = key === undefined ? run.path.slice() : run.path.length ? [...run.path, key] : [key];
    // A shallow run may hold a stand-in for an object, which must not get out.
    const hidden =
      secret ||
      isComparedWithSecret(place.node) ||
      ((place.settings.keyed || code === "unknown_key" || message) && path.some(isSecretKey)) ||
      (isContainer(value) && (run.sight || mayHoldSecret(value)));
    const issue: Issue = {
      path,
      code,
      message: message || defaultMessage(place, details, run),
      expected: details.expected,
      received: hidden ? undefined : value,
    };
    if (extra) addDetails(issue, details);
    withCause(issue, cause);
    const { label, messages } = place;
    if (label) issue.label = label;
    if ((messages || place.message) && code !== "unknown_key" && code !== "too_many_errors") {
      if (place.message && !message) issue.message = place.message;
      const own = typeof messages === "object" ? messages[code] : message ? undefined : messages;
      issue.message = (typeof own === "function" ? own(issue) : own) ?? issue.message;
    }
    const translated = run.env.translate?.(issue);
    if (translated && typeof translated === "string") issue.message = translated;
    if (issues.push(issue) >= run.maxErrors) run.stopped = true;
    return value;
  };
}

/** Makes a reporter for a value of the wrong type, or for no value at all. */
export function mismatch(place: Place, code: IssueCode = "invalid_type", extra?: Partial<IssueDetails>): Reporter {
  let missing: Reporter | undefined;
  let wrong: Reporter | undefined;
  return (value, run, key) =>
    (value === undefined ? (missing ??= reporter(place, "required")) : (wrong ??= reporter(place, code, extra)))(
      value,
      run,
      key,
    );
}

/** Reports input that nests too deeply, and ends the run. */
export function reportTooDeep(place: Place, run: Run, key?: Key): void {
  const { muted } = run;
  // Also from inside a union's trial: no other member gets its turn, so nobody else will say why.
  run.muted = run.dry;
  reporter(place, "too_deep", { max: run.maxDepth })(undefined, run, key);
  run.muted = muted;
  run.stopped = run.hopeless = true;
}

/** Runs a place's check so that no data can make it throw: getters and proxies may, and so may a full stack. */
export function checkSafely(place: Place, value: unknown, run: Run, key?: Key): unknown {
  const depth = run.path.length;
  const { frame, muted } = run;
  try {
    return place.check(value, run, key);
  } catch (error) {
    if (error instanceof SchemaError) throw error;
    Object.assign(run, { frame, muted, stopped: false }).path.length = depth;
    if (error instanceof RangeError) reportTooDeep(place, run, key);
    else reporter(place, "invalid_type")(undefined, run, key, undefined, error);
    run.stopped = true;
    return value;
  }
}
