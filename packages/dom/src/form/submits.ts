import type { ParseResult } from "@reliant/core";
import type { FormModel, SubmitHandlers } from "@reliant/live";
import { stopEvent } from "../events";

/** What submitting needs of its form. */
export interface SubmitHost {
  readonly model: FormModel;
  handlers(): SubmitHandlers;
  /** Takes all that the screen shows into the store. */
  catchUp(): void;
  /** Hears how a submit has ended, unless it only joined another. */
  finish(result: ParseResult<unknown> | undefined, form: Element | undefined): unknown;
}

type Save = NonNullable<SubmitHandlers["onSubmit"]>;
type Button = HTMLButtonElement | null | undefined;

/** An attribute of the form, which the button may override. */
function settingOf({ target, submitter }: SubmitEvent, name: "action" | "method"): string | null {
  return submitter?.getAttribute(`form${name}`) ?? (target as Element).getAttribute(name);
}

/** Whether a submit has somewhere to go. Without, the browser would put the values into the address bar. */
const hasDestination = (event: SubmitEvent): boolean =>
  settingOf(event, "action") !== null || settingOf(event, "method") !== null;

const skipsChecks = ({ submitter }: SubmitEvent): boolean => !!submitter?.hasAttribute("formnovalidate");

const cancelsDialog = (event: SubmitEvent): boolean =>
  skipsChecks(event) && settingOf(event, "method")?.toLowerCase() === "dialog";

/** The one way out of a form. A submit that is invalid or waiting goes no further, and a valid one goes on once. */
export class Submits {
  /** What became of each event that has been here. `passed` was counted, and goes on to whoever sends it. */
  private readonly outcomes = new WeakMap<Event, "passed" | "prevented">();
  private resubmitTimer: ReturnType<typeof setTimeout> | undefined;
  private isResubmitting = false;
  /** Takes back the value that the last submit's button gave its field. */
  private takeBack: (() => void) | undefined;

  constructor(private readonly host: SubmitHost) {}

  wasPrevented(event: Event): boolean {
    return this.outcomes.get(event) === "prevented";
  }

  /** Submits as a button does, but with no event. */
  submit(): Promise<ParseResult<unknown>> {
    return this.run(undefined, undefined);
  }

  /** In a form without a handler, checks a submit before any router or action hears of it. */
  guard(event: SubmitEvent): void {
    const { model } = this.host;
    if (this.outcomes.has(event) || this.host.handlers().onSubmit) return;
    clearTimeout(this.resubmitTimer);
    const isBusy = model.store.getState().isSubmitting;
    if (!isBusy) this.prepare(event.submitter as Button);
    const isValid = !skipsChecks(event) && !isBusy && model.checkNow()?.success;
    if (isValid || skipsChecks(event)) {
      this.outcomes.set(event, "passed");
      // This is never `isSubmitting`, so that nothing is disabled while the browser gathers the values.
      if (isValid) model.noteSent(this.isResubmitting);
      const { takeBack } = this;
      setTimeout(() => takeBack?.());
      return;
    }
    this.outcomes.set(event, "prevented");
    stopEvent(event);
    // A browser ignores a second submit until the task of the first is over.
    const form = event.target as HTMLFormElement;
    void this.run(event, () => (this.resubmitTimer = setTimeout(() => this.resubmit(form, event.submitter as Button))));
  }

  /** Handles a native submit. Without a handler, a valid form goes on to its `action`. */
  handle(event: SubmitEvent): void {
    if (this.host.handlers().onSubmit) {
      if (!this.wasPrevented(event)) void this.handleWith(undefined, event);
      return;
    }
    this.guard(event);
    if (!hasDestination(event)) event.preventDefault();
  }

  /** Submits to `save`, or else to the form's handler, in place of the native submit. */
  handleWith(save: Save | undefined, event: SubmitEvent | undefined): Promise<ParseResult<unknown>> {
    if (event?.type !== "submit") {
      event?.preventDefault?.();
      return this.run(event, save);
    }
    if (cancelsDialog(event)) return Promise.resolve(this.host.model.abandon());
    event.preventDefault();
    let isSaving = false;
    const submission = this.run(event, (data) => {
      isSaving = true;
      return (save ?? this.host.handlers().onSubmit)?.(data);
    });
    this.outcomes.set(event, "prevented");
    if (!isSaving) event.stopImmediatePropagation?.();
    return submission;
  }

  /** Has the store hold what the screen shows and, if the button names a field, the button's value. */
  private prepare(button: Button): void {
    const { model } = this.host;
    this.host.catchUp();
    model.batch(() => {
      this.takeBack?.();
      const keys = model.keysOfName(button?.getAttribute("name") ?? "");
      this.takeBack = keys?.length ? model.lend(model.nameOf(keys), button!.value) : undefined;
    });
  }

  private run(event: SubmitEvent | undefined, save: Save | undefined): Promise<ParseResult<unknown>> {
    const { host } = this;
    const handlers = (): SubmitHandlers => {
      const { onSubmit, onInvalid } = host.handlers();
      return { onSubmit: save ?? onSubmit, onInvalid };
    };
    const request = { handlers, continues: this.isResubmitting || (event && this.outcomes.get(event) === "passed") };
    if (host.model.store.getState().isSubmitting) {
      host.catchUp();
      return host.model.submit(request);
    }
    this.prepare(event?.submitter as Button);
    const { takeBack } = this;
    const form = (event?.target as Element | null | undefined)?.closest?.("form") ?? undefined;
    return host.model.submit(request).then(
      async (result) => {
        // After a failure the button's value stays, and with it the errors that its conditions brought up.
        if (result.success && host.model.store.getState().submitStatus !== "failed") takeBack?.();
        await host.finish(result, form);
        return result;
      },
      (error: unknown) => {
        host.finish(undefined, form);
        throw error;
      },
    );
  }

  private resubmit(form: HTMLFormElement, button: Button): void {
    this.isResubmitting = true;
    try {
      HTMLFormElement.prototype.requestSubmit.call(form, button?.form === form ? button : undefined);
    } finally {
      this.isResubmitting = false;
    }
  }
}
