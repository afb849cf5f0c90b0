import type { ParseResult } from "@reliant/core";
import { Answers, reporter, resultOf } from "@reliant/core/checks";
import { isThenable } from "@reliant/core/values";
import { DependencyTracker } from "../../store/dependencies";
import type { FieldNode } from "../../store/fieldNode";
import { outputOf } from "../../store/output";
import type { FormPart, StateMembers } from "../../store/part";
import type { Path, Store } from "../../store/store";
import type { FormOptions, SubmitStatus } from "../../types";
import type { ErrorDisplay } from "../errorDisplay/errorDisplay";
import type { StoredRecord } from "../record/record";
import type { Save } from "../record/save";
import { beginSave, endSave } from "../record/send";
import type { Rules } from "../rules/rules";
import type { ServerErrors } from "../serverErrors/serverErrors";

/** Who hears how a submit ends. */
export type SubmitHandlers = Pick<FormOptions, "onSubmit" | "onInvalid" | "reveal">;

/** One submit. */
export interface SubmitRequest {
  /** Called when the checks are done, so that the handlers of the latest render are used. */
  readonly handlers: () => SubmitHandlers;
  /** It is the second half of a submit that has been counted. */
  readonly continues?: boolean;
}

/** Submits and validates a form. All the state of a submit is here. */
export class Submit implements FormPart {
  /** The submit that is under way, which a second call joins. */
  running: Promise<ParseResult<unknown>> | undefined = undefined;
  count = 0;
  private isSubmitting = false;
  private status: SubmitStatus = "idle";
  private handlers: SubmitHandlers = {};

  readonly methods = {
    submit: (): Promise<ParseResult<unknown>> => this.submit({ handlers: () => this.handlers }),
    validate: (paths?: string | readonly Path[]): Promise<boolean> => this.validate(paths),
  };

  constructor(
    private readonly store: Store,
    private readonly display: ErrorDisplay,
    private readonly rules: Rules,
    private readonly record: StoredRecord,
    private readonly serverErrors: ServerErrors,
  ) {}

  applyOptions(options: FormOptions): void {
    this.handlers = options;
  }

  onReset(_field: FieldNode, isWholeForm: boolean): void {
    if (!isWholeForm) return;
    this.count = 0;
    if (!this.isSubmitting) this.status = "idle";
  }

  formState(): StateMembers {
    return { isSubmitting: this.isSubmitting, submitCount: this.count, submitStatus: this.status };
  }

  /** Submits, or joins the submit that is running. */
  submit(request: SubmitRequest): Promise<ParseResult<unknown>> {
    if (this.running) return this.running;
    // A listener or the handler may submit again before `run` has returned, so the promise to join is made first.
    let start!: (outcome: Promise<ParseResult<unknown>>) => void;
    const running = (this.running = new Promise<ParseResult<unknown>>((resolve) => (start = resolve)));
    start(this.run(request));
    return running;
  }

  /** Shows the errors in `top`, and starts its async rules at once. With `retry`, also those that threw. */
  showAndStart(top: FieldNode, retry?: boolean): void {
    this.display.reveal(top);
    this.rules.start(top, retry);
  }

  /** The form's result as it stands. There is none while an async check is pending. */
  resultNow(): ParseResult<unknown> | undefined {
    const { root } = this.store;
    if (root.counts.pending) return undefined;
    if (root.counts.invalid) return resultOf(this.serverErrors.allIssues(root));
    const result = outputOf(this.store);
    return result?.errors.length ? resultOf(result.errors.map(this.display.translated)) : result;
  }

  /** Shows all errors and starts all checks, as a submit does, and gives the result if nothing has to be awaited. */
  checkNow(): ParseResult<unknown> | undefined {
    this.store.change(() => this.startChecks());
    return this.resultNow();
  }

  /** Notes a valid submit that the browser, a router or an action sends. */
  noteSent(continues: boolean): void {
    this.store.change(() => {
      if (!continues) this.count++;
      this.status = "succeeded";
      beginSave(this.record, "post");
    });
  }

  /** Notes that a server has answered with errors. */
  noteRefusal(save: Save | undefined): void {
    if ((save && save.kind !== "autosave") || this.isSubmitting) this.status = "failed";
    if (!save) return;
    endSave(this.record, save, "refused");
    // A handler may set errors in several calls. Once it has ended, only the first call is about its save.
    save.awaitsErrors = this.isSubmitting || (save.kind === "autosave" && !save.isHandled);
  }

  /** The result of a submit that was given up. */
  abandoned(): ParseResult<unknown> {
    const { settings } = this.store;
    const run = new DependencyTracker(settings).newRun();
    reporter(settings.place, "rule_failed")(undefined, run);
    return resultOf(run.issues);
  }

  private async validate(paths: string | readonly Path[] = ""): Promise<boolean> {
    const { store } = this;
    const tops = (): FieldNode[] =>
      (typeof paths === "string" ? [paths] : paths).flatMap((path) => store.find(path) ?? []);
    store.change(() => tops().forEach((top) => this.showAndStart(top, true)));
    const isValid = (top: FieldNode): boolean => !this.serverErrors.allIssues(top).length;
    return !!(await this.awaitChecks(tops, () =>
      tops().some((top) => top.undecided) ? undefined : tops().every(isValid),
    ));
  }

  private startChecks(): void {
    const { store, serverErrors } = this;
    const hasThrown = serverErrors.allIssues(store.root).some(({ code }) => code === "rule_failed");
    if (hasThrown) store.settings.answers.value = new Answers();
    serverErrors.clear();
    store.recheck();
    this.showAndStart(store.root, true);
  }

  /**
   * Calls `getResult` after each change until it gives one. What is edited meanwhile is checked without a debounce too.
   * Gives nothing if the form is reset or unmounted first.
   */
  private awaitChecks<Result>(
    tops: () => FieldNode[],
    getResult: () => Result | undefined,
  ): Promise<Result | undefined> {
    const { store } = this;
    const { resets, waiters } = store;
    return new Promise((resolve, reject) => {
      const ask = (): void => {
        // Starting the checks is a change too, which must not ask again.
        if (!waiters.delete(ask)) return;
        if (this.rules.isPaused || store.resets !== resets) return resolve(undefined);
        try {
          store.change(() => tops().forEach((top) => this.showAndStart(top)));
          const result = getResult();
          if (result === undefined) waiters.add(ask);
          else resolve(result);
        } catch (error) {
          reject(error);
        }
      };
      waiters.add(ask);
      ask();
    });
  }

  private async run({ handlers, continues }: SubmitRequest): Promise<ParseResult<unknown>> {
    const { store } = this;
    let outcome: SubmitStatus = "failed";
    try {
      store.change(() => {
        if (!continues) this.count++;
        this.isSubmitting = true;
        this.status = "pending";
        this.startChecks();
      });
      // With nothing to wait for, the handler runs inside the event, where a browser still allows it to open a window.
      const result =
        (!this.rules.isPaused && this.resultNow()) ||
        (await this.awaitChecks(
          () => [store.root],
          () => this.resultNow(),
        ));
      if (!result) {
        outcome = "idle";
        return this.abandoned();
      }
      if (result.success) {
        await this.save(result.data, handlers());
        // A handler that has set errors has failed.
        if (this.status === "pending") outcome = "succeeded";
      } else this.refuse(result, handlers());
      return result;
    } finally {
      this.running = undefined;
      store.change(() => {
        this.isSubmitting = false;
        this.status = outcome;
      });
    }
  }

  private async save(data: unknown, { onSubmit }: SubmitHandlers): Promise<void> {
    const save = beginSave(this.record, "submit");
    let saving: unknown;
    try {
      saving = onSubmit?.(data);
      await saving;
      endSave(this.record, save, "saved");
    } catch (error) {
      endSave(this.record, save, "failed");
      throw error;
    } finally {
      save.isHandled = isThenable(saving);
    }
  }

  private refuse({ errors }: ParseResult<unknown>, { onInvalid }: SubmitHandlers): void {
    const { store } = this;
    // A transform of a whole group runs only for the output, so it can fail while no field is invalid.
    if (!store.root.counts.invalid)
      store.change(() => this.serverErrors.show(errors.map(({ path, message }) => [path.map(String), [message]])));
    onInvalid?.(Object.fromEntries(this.display.messages));
  }
}
