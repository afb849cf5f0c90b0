import { SchemaError } from "@reliant/core";
import { refuseUnknown } from "@reliant/core/values";
import { formBehind } from "../createForm";
import type { Form } from "../form";
import type { FormChange, FormState, StoreSource } from "../types";
import { readDraft, writeDraft } from "./draftFormat";
import { Observable } from "./observable";
import { onPageHide } from "./pageHide";
import { RestoredEdits } from "./restoredEdits";

const WRITE_DELAY = 300;
const WEEK = 7 * 24 * 60 * 60 * 1000;

/** Where drafts are kept: `localStorage`, `sessionStorage` or the like. */
export interface DraftStorage {
  getItem(key: string): string | null | undefined;
  setItem(key: string, value: string): void;
  removeItem(key: string): void;
}

/** The options of `keepDraft`. */
export interface DraftOptions {
  /** Where in the storage the draft is. Put the user and the record in it. */
  readonly key: string;
  /** `localStorage` unless set. */
  readonly storage?: DraftStorage;
  /** After how many milliseconds a draft is no longer brought back: a week unless set. */
  readonly maxAge?: number;
}

/** How a draft stands. */
export interface DraftState {
  /** Whether values were brought back. It is false again once the draft has gone. */
  readonly restored: boolean;
  /** When those values were stored. */
  readonly savedAt: Date | undefined;
  /** Why the storage could not be read or written, until it next is. */
  readonly error: unknown;
}

/** A form that keeps a draft. */
export interface Draft extends DraftState {
  /** Calls `listener` when the state changes. Gives the function that unsubscribes. */
  subscribe(this: void, listener: (state: DraftState) => void): () => void;
  /** Removes the draft, and resets the form. */
  discard(this: void): void;
  /** Stores what is not yet stored, and then follows no more edits. The draft stays. */
  stop(this: void): void;
}

class DraftKeeper {
  readonly observable = new Observable<DraftState>({ restored: false, savedAt: undefined, error: undefined });
  private timer: ReturnType<typeof setTimeout> | undefined;
  private last: { resets: number; state: FormState };
  private readonly restoredEdits: RestoredEdits;
  /** When the draft that was found had been stored. */
  private savedAt: Date | undefined;

  constructor(
    private readonly form: Form,
    private readonly options: DraftOptions,
  ) {
    this.restoredEdits = new RestoredEdits(form);
    this.last = { resets: form.store.resets, state: form.store.snapshots.getState() };
  }

  restore(): void {
    const { key, maxAge = WEEK } = this.options;
    const wasEdited = this.form.store.root.edited;
    this.withStorage((storage) => {
      const text = storage.getItem(key);
      if (text == null) return;
      const { savedAt, edits } = readDraft(text);
      if (Date.now() - savedAt > maxAge) return storage.removeItem(key);
      this.savedAt = new Date(savedAt);
      if (this.restoredEdits.restore(edits)) this.announce();
    });
    this.last = { resets: this.form.store.resets, state: this.form.store.snapshots.getState() };
    if (wasEdited) this.schedule();
  }

  hear(state: FormState, { edited }: FormChange): void {
    const { form, last } = this;
    this.last = { resets: form.store.resets, state };
    this.restoredEdits.noteEdited(edited);
    const isNewStatus = state.submitStatus !== last.state.submitStatus;
    const isSaved =
      isNewStatus && state.submitStatus === "succeeded" && (form.record.sent?.isCurrent ?? !state.isDirty);
    if (isSaved || form.store.resets !== last.resets) this.remove();
    // A server may refuse a submit that had seemed to succeed, and a save changes what there is to keep.
    const hasFailed = isNewStatus && state.submitStatus === "failed";
    if (!isSaved && (edited.length || hasFailed || state.isDirty !== last.state.isDirty)) this.schedule();
  }

  /** Hears of every change, also of new initial values that change nothing on the page. */
  readonly followInitial = (): void => {
    if (this.restoredEdits.follow()) this.announce();
  };

  flush(): void {
    if (this.timer === undefined) return;
    this.cancel();
    const edits = this.restoredEdits.withNewer();
    if (!edits.length) return this.remove();
    this.withStorage((storage) => storage.setItem(this.options.key, writeDraft({ savedAt: Date.now(), edits })));
  }

  remove(): void {
    this.cancel();
    this.withStorage((storage) => storage.removeItem(this.options.key));
    this.observable.set({ restored: false, savedAt: undefined });
  }

  private announce(): void {
    this.observable.set({ restored: true, savedAt: this.savedAt });
  }

  /** The delay runs from the first edit, so that steady typing is stored too. */
  private schedule(): void {
    this.timer ??= setTimeout(() => this.flush(), WRITE_DELAY);
  }

  private cancel(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private withStorage(use: (storage: DraftStorage) => void): void {
    let error: unknown;
    try {
      // Where storage is blocked, even naming it throws.
      use(this.options.storage ?? localStorage);
    } catch (thrown) {
      error = thrown;
    }
    this.observable.set({ error });
  }
}

/**
 * Brings back what was entered before a reload or a crash, and keeps what is entered from now on.
 * @example const draft = keepDraft(form, { key: `order-${user.id}` });
 */
export function keepDraft<Output, Input>(source: StoreSource<Output, Input>, options: DraftOptions): Draft {
  const form = formBehind(source);
  if (typeof options?.key !== "string" || !options.key) throw new SchemaError("keepDraft takes a key to store under");
  refuseUnknown(options, ["key", "storage", "maxAge"]);

  const keeper = new DraftKeeper(form, options);
  const { observable } = keeper;
  keeper.restore();
  form.store.waiters.add(keeper.followInitial);
  const stops = [
    () => form.store.waiters.delete(keeper.followInitial),
    form.store.snapshots.subscribe((state, change) => keeper.hear(state, change)),
    onPageHide(() => keeper.flush()),
    () => keeper.flush(),
  ];
  return {
    get restored() {
      return observable.state.restored;
    },
    get savedAt() {
      return observable.state.savedAt;
    },
    get error() {
      return observable.state.error;
    },
    subscribe: observable.subscribe,
    discard() {
      form.record.reset();
      keeper.remove();
    },
    stop: () => stops.forEach((stop) => stop()),
  };
}
