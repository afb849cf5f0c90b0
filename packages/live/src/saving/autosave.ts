import { SchemaError, type ParseResult } from "@reliant/core";
import { isEqual, refuseUnknown } from "@reliant/core/values";
import { formBehind } from "../createForm";
import type { Form } from "../form";
import { getChanges } from "../parts/record/changes";
import type { StoreSource } from "../types";
import { Observable } from "./observable";
import { onPageHide } from "./pageHide";

/** The options of `autosave`. */
export interface AutosaveOptions {
  /** How many milliseconds after the last edit a save starts: 1000 unless set. */
  readonly debounce?: number;
}

/** How saving stands. */
export interface AutosaveState {
  /** `"pending"` is an edit that waits for its save, and `"invalid"` one that cannot be saved as it is. */
  readonly status: "idle" | "pending" | "invalid" | "saving" | "saved" | "failed";
  /** What the last save threw, until one succeeds. */
  readonly error: unknown;
}

/** A form that saves itself. */
export interface Autosave extends AutosaveState {
  /** Calls `listener` when the status changes. Gives the function that unsubscribes. */
  subscribe(this: void, listener: (state: AutosaveState) => void): () => void;
  /** Saves now, and says whether all is saved. It never rejects. */
  flush(this: void): Promise<boolean>;
  /** Follows no more edits. A save or a flush that is under way goes on. */
  stop(this: void): void;
}

/** Waits for the checks that are pending, without showing any error. A form that is put away gives no answer. */
function answerOf(form: Form): Promise<ParseResult<unknown> | undefined> {
  return new Promise((resolve) => {
    const ask = (): void => {
      const result = form.submit.resultNow();
      if (!result && !form.rules.isPaused) return;
      form.store.waiters.delete(ask);
      resolve(result);
    };
    form.store.waiters.add(ask);
    ask();
    form.rules.hurryPending();
  });
}

/** The save that each form has out. It may be of an autosave that has stopped, as when an effect runs again. */
const savesOut = /* @__PURE__ */ new WeakMap<Form, Promise<"saved" | "failed">>();

class Saver {
  readonly observable = new Observable<AutosaveState>({ status: "idle", error: undefined });
  private timer: ReturnType<typeof setTimeout> | undefined;
  private running: Promise<boolean> | undefined;
  /** A save is wanted once the running one is over. */
  private isDue = false;
  private hasSaved = false;

  constructor(
    private readonly form: Form,
    private readonly save: (data: never) => unknown,
    private readonly debounce: number,
  ) {}

  schedule(): void {
    this.cancel();
    this.timer = setTimeout(() => void this.flush(), this.debounce);
    if (!this.running) this.observable.set({ status: "pending" });
  }

  cancel(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  flush(): Promise<boolean> {
    this.cancel();
    this.isDue = true;
    if (this.running) return this.running;
    // The save may flush too, before `run` has returned, so the promise to join comes first.
    let start!: (outcome: Promise<boolean>) => void;
    const running = (this.running = new Promise((resolve) => (start = resolve)));
    start(this.run());
    return running;
  }

  private async run(): Promise<boolean> {
    let status: AutosaveState["status"];
    do {
      this.isDue = false;
      status = await this.attempt();
    } while (this.isDue);
    this.running = undefined;
    const isWaiting = this.timer !== undefined;
    this.observable.set({ status: isWaiting ? "pending" : status });
    return !isWaiting && (status === "saved" || status === "idle");
  }

  private get hasChanges(): boolean {
    return !isEqual(getChanges(this.form.store, this.form.store.root), {});
  }

  private async attempt(): Promise<AutosaveState["status"]> {
    const { form } = this;
    // Nothing is awaited without need, as a page that is closing may not get another turn.
    if (form.submit.running) await form.submit.running.catch(() => {});
    while (savesOut.has(form)) {
      this.observable.set({ status: "saving" });
      if ((await savesOut.get(form)) === "saved") this.hasSaved = true;
    }
    let result = this.hasChanges ? form.submit.resultNow() : undefined;
    while (!result && this.hasChanges && !form.rules.isPaused) {
      await answerOf(form);
      result = form.submit.resultNow();
    }
    if (!this.hasChanges) return this.hasSaved ? "saved" : "idle";
    if (!result?.success) return "invalid";
    const outcome = this.send(result.data).finally(() => savesOut.delete(form));
    savesOut.set(form, outcome);
    return outcome;
  }

  private async send(data: unknown): Promise<"saved" | "failed"> {
    const { form } = this;
    const { value, initial } = form.store.root;
    const sent = form.record.beginSave(false);
    this.observable.set({ status: "saving" });
    try {
      await this.save(data as never);
    } catch (error) {
      form.store.change(() => sent.fail());
      this.observable.set({ error });
    }
    sent.isHandled = true;
    if (sent.hasFailed) return "failed";
    // A reset, or the server's own copy, has given the form newer initial values than these.
    if (form.store.root.initial === initial) form.record.markSaved(value);
    this.hasSaved = true;
    this.observable.set({ error: undefined });
    return "saved";
  }
}

/**
 * Saves a form's output whenever it is valid and has changed. Saves never overlap, and the last edit is saved last.
 * @example const saving = autosave(form, (profile) => api.put(profile), { debounce: 500 });
 */
export function autosave<Output, Input>(
  source: StoreSource<Output, Input>,
  save: (data: Output) => unknown,
  options: AutosaveOptions = {},
): Autosave {
  const form = formBehind(source);
  const { debounce = 1000 } = options;
  refuseUnknown(options, ["debounce"]);
  if (typeof save !== "function") throw new SchemaError("autosave takes the function that saves");
  if (!(debounce >= 0)) throw new SchemaError(`The debounce "${debounce}" is not a number of milliseconds`);

  const saver = new Saver(form, save, debounce);
  const { observable } = saver;
  const stops = [
    form.store.snapshots.subscribe((_state, { edited }) => edited.length && saver.schedule()),
    onPageHide(() => void saver.flush()),
    () => saver.cancel(),
  ];
  // Joining a save that is out lets the status tell how it ends.
  if (savesOut.has(form)) void saver.flush();
  else if (form.store.root.edited && form.store.root.counts.dirty) saver.schedule();
  return {
    get status() {
      return observable.state.status;
    },
    get error() {
      return observable.state.error;
    },
    subscribe: observable.subscribe,
    flush: () => saver.flush(),
    stop: () => stops.forEach((stop) => stop()),
  };
}
