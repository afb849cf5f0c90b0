import { refusePromise } from "../checks/delegates";
import { pathOf, Run, type Environment, type Place } from "../checks/model";
import { checkSafely } from "../checks/report";
import { reportRefusal } from "../checks/rules";
import { runRules } from "../checks/runRules";
import { checkTimeZone } from "../formats/timeZone";
import { SchemaError } from "../messages/errors";
import { Answers } from "./answers";
import { resultOf, type ParseResult } from "./results";

const noOptions: Environment = {};

/** A run from the root. `options` may be anything: `rows.map(schema.parse)` passes an index. */
export function startRun({ node }: Place, options?: Environment): Run {
  const env = typeof options === "object" && options ? options : noOptions;
  checkTimeZone(env.timeZone);
  if (env.translate && typeof env.translate !== "function")
    throw new SchemaError('The option "translate" must be a function');
  const own = node.options ?? noOptions;
  const { maxErrors = 100, maxDepth } = own as NonNullable<typeof node.options>;
  return new Run(env, (env.abortEarly ?? own.abortEarly) ? 1 : maxErrors, maxDepth);
}

/** The field that blocked a computed one has an issue. Were that ever not so, the input must still not pass. */
function resultOfRun(run: Run, output: unknown): ParseResult<unknown> {
  if (run.uncomputed && run.failures && !run.issues.length) reportRefusal(run.uncomputed, { code: "rule_failed" }, run);
  return resultOf(run.issues, output);
}

/** The result of a synchronous run whose checks are done. */
export function finishRun(run: Run, output: unknown): ParseResult<unknown> {
  if (run.jobs) for (const [{ frame, key }, answer] of runRules(run)) refusePromise(answer, pathOf(frame, key));
  return resultOfRun(run, output);
}

export function parseSync(root: Place, value: unknown, options?: Environment): ParseResult<unknown> {
  const run = startRun(root, options);
  return finishRun(run, checkSafely(root, value, run));
}

function unlessAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener("abort", abort);
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}

/** Parses, and returns a promise only if something had to be awaited. */
export function parseEagerly(
  root: Place,
  value: unknown,
  options?: Environment,
  answers = new Answers(),
): ParseResult<unknown> | Promise<ParseResult<unknown>> {
  const run = startRun(root, { ...options, wait: (place, path, start) => answers.wait(place, path, start) });
  const { signal } = run.env;
  if (signal?.aborted) return Promise.reject(signal.reason);
  const output = checkSafely(root, value, run);
  const awaited = answers.started.length || !run.jobs ? [] : runRules(run);
  if (answers.started.length) {
    return unlessAborted(Promise.all(answers.started.splice(0)), signal).then(() =>
      parseEagerly(root, value, options, answers),
    );
  }
  if (!awaited.length) return resultOfRun(run, output);
  return unlessAborted(Promise.all(awaited.map(([, answer]) => answer)), signal).then((refusals) => {
    refusals.forEach((refusal, index) => refusal && reportRefusal(awaited[index]![0], refusal, run));
    return resultOfRun(run, output);
  });
}

/** Makes a verdict-only test of one place that has no conditions or rules. It reuses its run, so it allocates nothing. */
export function verdictOf(root: Place, place = root, depth = 0): (value: unknown) => boolean {
  let spare: Run | undefined;
  return (value) => {
    // A getter in the input may call the same test again, so the run is taken while it is in use.
    const run = spare ?? Object.assign(startRun(root), { muted: true, dry: true, path: Array<string>(depth).fill("") });
    spare = undefined;
    checkSafely(place, value, run);
    const passed = !run.failures;
    run.failures = 0;
    run.stopped = run.hopeless = false;
    run.dry = true;
    run.visits = undefined;
    run.issues.length = 0;
    spare = run;
    return passed;
  };
}
