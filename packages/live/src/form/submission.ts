import { Answers, checkSafely, reporter, resultOf, type ParseResult } from "@reliant/core";
import type { Cell } from "./cell";
import type { Form, Path } from "./form";
import { showError } from "./serverErrors";
import { allIssues } from "./shown";
import { Watcher } from "./watcher";

/** Shows a subtree's errors, and starts its async rules at once. With `retry`, also those that failed by themselves. */
export function showAndStart(form: Form, top: Cell, retry?: boolean): void {
  form.reveal(top);
  top.each((cell) => cell.ruleChecks.forEach((check) => check.hurry(retry)));
}

/** The verdict and the output as they stand; nothing while an async check is unanswered. */
export function resultNow(form: Form): ParseResult<unknown> | undefined {
  const { graph, root } = form;
  if (root.counts.pending) return undefined;
  if (root.counts.invalid) return resultOf(allIssues(root));
  // Rules change no output, so only the checks run here.
  const watcher = new Watcher(graph);
  const run = watcher.newRun();
  const output = checkSafely(graph.place, root.value, run);
  graph.awaitAnswers();
  return watcher.waiting ? undefined : resultOf(run.issues, output);
}

function startChecks(form: Form): void {
  const { graph, root } = form;
  if (allIssues(root).some(({ code }) => code === "rule_failed")) graph.answers.value = new Answers();
  root.each((cell) => form.setServerError(cell, undefined));
  // Rules may read what the form cannot track, such as the clock or a component's props.
  form.recheck();
  showAndStart(form, root, true);
}

/** Shows all errors and starts all checks, as a submit does, and gives the result if nothing has to be awaited. */
export function checkNow(form: Form): ParseResult<unknown> | undefined {
  form.change(() => startChecks(form));
  return resultNow(form);
}

/**
 * Asks `answer` after each change until it has one. What is edited meanwhile is checked without a debounce too.
 * Gives nothing if the form is reset or put away first.
 */
function eventually<Answer>(
  form: Form,
  tops: () => Cell[],
  answer: () => Answer | undefined,
): Promise<Answer | undefined> {
  const { resets } = form;
  return new Promise((resolve, reject) => {
    const ask = (): void => {
      // Starting the checks is a change too, which must not ask again.
      if (!form.waiters.delete(ask)) return;
      if (form.graph.paused || form.resets !== resets) return resolve(undefined);
      try {
        form.change(() => tops().forEach((top) => showAndStart(form, top)));
        const known = answer();
        if (known === undefined) form.waiters.add(ask);
        else resolve(known);
      } catch (error) {
        reject(error);
      }
    };
    form.waiters.add(ask);
    ask();
  });
}

/** Shows the errors of some fields, or of all, and says whether they are valid once their checks are done. */
export async function validate(form: Form, paths: string | readonly Path[] = ""): Promise<boolean> {
  const tops = (): Cell[] => (typeof paths === "string" ? [paths] : paths).flatMap((path) => form.find(path) ?? []);
  form.change(() => tops().forEach((top) => showAndStart(form, top, true)));
  const verdict = (): boolean | undefined =>
    tops().some((top) => top.undecided) ? undefined : tops().every((top) => !allIssues(top).length);
  return !!(await eventually(form, tops, verdict));
}

function abandoned({ graph }: Form): ParseResult<unknown> {
  const run = new Watcher(graph).newRun();
  reporter(graph.place, "rule_failed")(undefined, run);
  return resultOf(run.issues);
}

async function run(form: Form, handler: () => ((data: unknown) => unknown) | undefined): Promise<ParseResult<unknown>> {
  const { snapshots } = form;
  try {
    form.change(() => {
      snapshots.submitCount++;
      snapshots.isSubmitting = true;
      startChecks(form);
    });
    // With nothing to wait for, the handler runs inside the event, where a browser still allows it to open a window.
    const result =
      (!form.graph.paused && resultNow(form)) ||
      (await eventually(
        form,
        () => [form.root],
        () => resultNow(form),
      ));
    if (!result) return abandoned(form);
    if (result.success) await handler()?.(result.data);
    // Only a transform of a whole group can fail here, as it runs for the output alone.
    else if (!form.root.counts.invalid)
      form.change(() => result.errors.forEach(({ path, message }) => showError(form, path.map(String), message)));
    return result;
  } finally {
    form.submission = undefined;
    form.change(() => (snapshots.isSubmitting = false));
  }
}

/** Submits, or joins the submit that is running. `handler` is asked for late, so that the latest one is used. */
export function submit(
  form: Form,
  handler: () => ((data: unknown) => unknown) | undefined,
): Promise<ParseResult<unknown>> {
  if (form.submission) return form.submission;
  // A listener or the handler may submit again before `run` has returned, so the promise to join comes first.
  let start!: (outcome: Promise<ParseResult<unknown>>) => void;
  const submission = (form.submission = new Promise<ParseResult<unknown>>((resolve) => (start = resolve)));
  start(run(form, handler));
  return submission;
}
