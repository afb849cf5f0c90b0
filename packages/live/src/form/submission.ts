import { Answers, checkSafely, isThenable, reporter, resultOf, type ParseResult } from "@reliant/core";
import type { Cell } from "./cell";
import type { Form, Path } from "./form";
import { Sent } from "./sent";
import { showErrors } from "./serverErrors";
import { allIssues } from "./shown";
import type { FormOptions } from "./types";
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
  root.each((cell) => form.setServerErrors(cell, undefined));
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

/** The result of a submit that was given up. */
export function abandoned({ graph }: Form): ParseResult<unknown> {
  const run = new Watcher(graph).newRun();
  reporter(graph.place, "rule_failed")(undefined, run);
  return resultOf(run.issues);
}

/** Who hears how a submit ends. They are asked for late, so that the latest ones are used. */
export type SubmitHandlers = Pick<FormOptions, "onSubmit" | "onInvalid">;

/** One submit. */
export interface SubmitRequest {
  readonly handlers: () => SubmitHandlers;
  /** It is the second half of a submit that has been counted. */
  readonly continues?: boolean;
}

/** Notes a valid submit that something else sends. */
export function noteSent(form: Form, continues: boolean): void {
  form.change(() => {
    if (!continues) form.snapshots.submitCount++;
    form.snapshots.submitStatus = "succeeded";
    form.sent = new Sent(form.root);
  });
}

async function save(form: Form, data: unknown, { onSubmit }: SubmitHandlers): Promise<void> {
  const sent = (form.sent = new Sent(form.root));
  let saving: unknown;
  try {
    saving = onSubmit?.(data);
    await saving;
  } catch (error) {
    form.change(() => sent.fail());
    throw error;
  } finally {
    sent.isHandled = isThenable(saving);
  }
}

function refuse(form: Form, { errors }: ParseResult<unknown>, { onInvalid }: SubmitHandlers): void {
  // Only a transform of a whole group can fail without an invalid field, as it runs for the output alone.
  if (!form.root.counts.invalid)
    form.change(() =>
      showErrors(
        form,
        errors.map(({ path, message }) => [path.map(String), [message]]),
      ),
    );
  onInvalid?.(Object.fromEntries(form.snapshots.messages));
}

async function run(form: Form, { handlers, continues }: SubmitRequest): Promise<ParseResult<unknown>> {
  const { snapshots } = form;
  let outcome: "idle" | "succeeded" | "failed" = "failed";
  try {
    form.change(() => {
      if (!continues) snapshots.submitCount++;
      snapshots.isSubmitting = true;
      snapshots.submitStatus = "pending";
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
    if (!result) {
      outcome = "idle";
      return abandoned(form);
    }
    if (result.success) {
      await save(form, result.data, handlers());
      // A handler that has set errors has failed.
      if (snapshots.submitStatus === "pending") outcome = "succeeded";
    } else refuse(form, result, handlers());
    return result;
  } finally {
    form.submission = undefined;
    form.change(() => {
      snapshots.isSubmitting = false;
      snapshots.submitStatus = outcome;
    });
  }
}

/** Submits, or joins the submit that is running. */
export function submit(form: Form, request: SubmitRequest): Promise<ParseResult<unknown>> {
  if (form.submission) return form.submission;
  // A listener or the handler may submit again before `run` has returned, so the promise to join comes first.
  let start!: (outcome: Promise<ParseResult<unknown>>) => void;
  const submission = (form.submission = new Promise<ParseResult<unknown>>((resolve) => (start = resolve)));
  start(run(form, request));
  return submission;
}
