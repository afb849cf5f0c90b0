import type { ParseResult } from "@reliant/core";
import { isEqual } from "@reliant/core/values";
import type { Form } from "../form";
import type { Save } from "../parts/record/save";
import { beginSave, endSave } from "../parts/record/send";
import { Observable } from "./observable";

/** How saving stands. */
export interface AutosaveState {
  /**
   * `"pending"` is an edit that waits for its save. `"invalid"` is one that cannot be saved as it is, because the form
   * has an error or a conflict.
   */
  readonly status: "idle" | "pending" | "invalid" | "saving" | "saved" | "failed";
  /** What the last save threw, until one succeeds. */
  readonly error: unknown;
}

type Status = AutosaveState["status"];

/** A server that ignores a field would otherwise be sent the same values for good. */
const MAX_REPEATS = 3;

/** The saves that each form has out. One may be of an autosave that has stopped, as when an effect runs again. */
const savesOut = /* @__PURE__ */ new WeakMap<Form, Set<Promise<Status>>>();

/** Waits for the checks that are pending, without showing any error. */
function checksOf({ store, rules, submit }: Form): Promise<void> {
  return new Promise((resolve) => {
    const ask = (): void => {
      if (!submit.resultNow()) return;
      store.waiters.delete(ask);
      resolve();
    };
    store.waiters.add(ask);
    rules.hurryPending();
  });
}

/** Sends a form's output until the server has what the form shows. */
export class Saver {
  readonly observable = new Observable<AutosaveState>({ status: "idle", error: undefined });
  private timer: ReturnType<typeof setTimeout> | undefined;
  private running: Promise<boolean> | undefined;
  /** A save is wanted once the running one is over. */
  private isDue = false;
  private hasSaved = false;
  private baseAtSave: unknown;
  private isStopped = false;
  private lastSave: Save | undefined;
  private readonly out: Set<Promise<Status>>;

  constructor(
    private readonly form: Form,
    private readonly save: (data: never) => unknown,
    private readonly debounce: number,
  ) {
    this.out = savesOut.get(form) ?? savesOut.set(form, new Set()).get(form)!;
  }

  start(): void {
    // Joining a save that is out lets the status tell how that ends.
    if (this.out.size) void this.flush();
    else this.review();
  }

  schedule(): void {
    this.cancel();
    // A submit that is under way may bring ids and a version, which the next save should have.
    this.timer = setTimeout(() => (this.form.submit.running ? this.schedule() : void this.flush()), this.debounce);
    if (!this.running) this.observable.set({ status: "pending" });
  }

  stop(): void {
    this.isStopped = true;
    this.cancel();
  }

  private cancel(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  /** Follows a change that was no edit, such as a refetch or the end of a submit, but may leave something unsaved. */
  review(): void {
    const { record, store } = this.form;
    const { status } = this.observable.state;
    if (this.running || this.timer !== undefined) return;
    if (!record.hasUnsaved) return this.observable.set({ status: this.restingStatus, error: undefined });
    // What a reply has filled in is dirty, and yet nobody has edited it.
    if ((status !== "failed" || this.hasNewerRecord) && (store.root.edited || record.saves.fieldsInDoubt().size))
      this.schedule();
  }

  flush(): Promise<boolean> {
    this.cancel();
    this.isDue = true;
    if (this.running) return this.running;
    // The save may flush too, before `run` has returned, so the promise to join is made first.
    let start!: (outcome: Promise<boolean>) => void;
    const running = (this.running = new Promise((resolve) => (start = resolve)));
    start(this.run());
    return running;
  }

  /** A page that is closing gets no later turn, so what was edited since the running save began is sent beside it. */
  flushForHiddenPage(isClosing: boolean): void {
    const { record, submit } = this.form;
    if (this.isAllSubmitted) return;
    const hasNewerEdits = isClosing && this.out.size > 0 && !record.saves.last?.isCurrent && record.hasUnsaved;
    const result = hasNewerEdits && !record.needsPerson ? submit.resultNow() : undefined;
    if (result?.success) void this.send(result.data);
    void this.flush();
  }

  /** A save that has failed, as on an old version, may pass now that the server's newer record is merged. */
  private get hasNewerRecord(): boolean {
    return !isEqual(this.form.record.base.values, this.baseAtSave);
  }

  private get restingStatus(): Status {
    return this.hasSaved ? "saved" : "idle";
  }

  private async run(): Promise<boolean> {
    const { record, store } = this.form;
    let status: Status;
    let repeats = 0;
    // A component that unmounts saves what is left, which its async rules must still pass.
    const release = this.form.rules.keepRunning();
    for (;;) {
      this.isDue = false;
      this.lastSave = undefined;
      status = await this.attempt();
      const save = this.lastSave as Save | undefined;
      if (this.isDue) continue;
      if (status !== "saved" || !save?.isCurrent || !record.hasUnsaved || this.isSubmitOut) break;
      // Nobody has edited, so a reset, a refetch or another save has crossed this one.
      if (repeats++ < MAX_REPEATS && !(repeats > 1 && save.news === "justNow")) continue;
      store.change(() => {
        record.saves.drop(({ isAwaited }) => !isAwaited);
        record.markClean();
      });
      break;
    }
    release();
    this.running = undefined;
    const isOver = status === "saved" || status === "idle";
    const isWaiting = this.timer !== undefined || (isOver && record.hasUnsaved);
    this.observable.set({ status: isWaiting ? "pending" : status });
    if (status === "failed" && !this.isStopped && this.hasNewerRecord) this.review();
    return isOver && !isWaiting;
  }

  /** Whether a submit that is under way has all that the form shows. */
  private get isAllSubmitted(): boolean {
    const { last } = this.form.record.saves;
    return !!this.form.submit.running && last?.kind === "submit" && last.isAwaited && last.isCurrent;
  }

  /** Whether a submit that is still under way may store other values than the form's. */
  private get isSubmitOut(): boolean {
    const { record, store } = this.form;
    return record.saves.open.some(
      ({ isAwaited, values }) => isAwaited && !record.comparer.same(store.root, values, store.root.value),
    );
  }

  /** Nothing is awaited without need, as a page that is closing may not get another turn. */
  private async attempt(): Promise<Status> {
    const { record, submit } = this.form;
    let result: ParseResult<unknown> | undefined;
    // A handler that navigates unmounts the form, which must not send the same new rows a second time beside it.
    if (this.form.rules.isPaused && this.isAllSubmitted) await submit.running!.catch(() => {});
    while (!result) {
      while (this.out.size) {
        this.observable.set({ status: "saving" });
        if ((await Promise.all(this.out)).includes("saved")) this.hasSaved = true;
      }
      if (!record.hasUnsaved) return this.restingStatus;
      if (record.needsPerson) return "invalid";
      result = submit.resultNow();
      if (!result) await checksOf(this.form);
    }
    return result.success ? this.send(result.data) : "invalid";
  }

  private send(data: unknown): Promise<Status> {
    const outcome: Promise<Status> = this.callSave(data).finally(() => this.out.delete(outcome));
    this.out.add(outcome);
    return outcome;
  }

  private async callSave(data: unknown): Promise<Status> {
    const { record } = this.form;
    this.baseAtSave = record.base.values;
    const save = (this.lastSave = beginSave(record, "autosave"));
    this.observable.set({ status: "saving" });
    try {
      await this.save(data as never);
    } catch (error) {
      endSave(record, save, "failed");
      this.observable.set({ error });
    }
    save.isHandled = true;
    if (save.status !== "sending") return "failed";
    endSave(record, save, "saved");
    this.hasSaved = true;
    this.observable.set({ error: undefined });
    return "saved";
  }
}
