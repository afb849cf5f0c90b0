import { isThenable } from "@reliant/core/values";
import { readDraft, writeDraft, type DraftEntry } from "./draftFormat";

type MaybePromise<Value> = Value | PromiseLike<Value>;

/** Where drafts are kept: `localStorage`, `sessionStorage` or the like. Its methods may answer with promises. */
export interface DraftStorage {
  getItem(key: string): MaybePromise<string | null | undefined>;
  setItem(key: string, value: string): unknown;
  removeItem(key: string): unknown;
}

/** Calls `next` at once for a plain value, since a page that is closing gets no later turn. */
const after = <Value>(value: MaybePromise<Value>, next: (value: Value) => unknown): unknown =>
  isThenable(value) ? (value as PromiseLike<Value>).then(next) : next(value as Value);

/** The work that each async storage still has to do. The next waits for it, or an old write could land last. */
const queues = /* @__PURE__ */ new WeakMap<DraftStorage, Promise<unknown>>();

/** The entries under one key, which several tabs may share. */
export class DraftSlot {
  /** `onDone` hears how each use of the storage went. */
  constructor(
    private readonly getStorage: () => DraftStorage,
    private readonly key: string,
    private readonly maxAge: number,
    private readonly onDone: (error: unknown) => void,
  ) {}

  /** Gives `use` the entries that are not too old, the newest first. */
  read(use: (entries: DraftEntry[]) => void): void {
    this.run((storage) =>
      after(storage.getItem(this.key), (text) => {
        if (text == null) return undefined;
        const entries = this.current(readDraft(text));
        return entries.length ? use(entries) : storage.removeItem(this.key);
      }),
    );
  }

  /** Stores `entry`, or nothing, in place of the entries with these ids. Those of other tabs stay. */
  replace(ids: ReadonlySet<string>, entry: DraftEntry | undefined, onStored: () => void): void {
    this.run((storage) =>
      after(storage.getItem(this.key), (text) => {
        const entries = [...(entry ? [entry] : []), ...this.othersIn(text).filter(({ id }) => !ids.has(id))];
        return after(
          entries.length ? storage.setItem(this.key, writeDraft(entries)) : storage.removeItem(this.key),
          onStored,
        );
      }),
    );
  }

  private othersIn(text: string | null | undefined): DraftEntry[] {
    try {
      return text == null ? [] : this.current(readDraft(text));
    } catch {
      // What is no draft was reported when it was read, and must not keep new edits from being stored.
      return [];
    }
  }

  private current(entries: DraftEntry[]): DraftEntry[] {
    return entries.filter(({ savedAt }) => Date.now() - savedAt <= this.maxAge).sort((a, b) => b.savedAt - a.savedAt);
  }

  private run(work: (storage: DraftStorage) => unknown): void {
    try {
      // Where storage is blocked, even naming it throws.
      const storage = this.getStorage();
      const outcome = after(queues.get(storage), () => work(storage));
      if (!isThenable(outcome)) return this.onDone(undefined);
      const done: Promise<unknown> = Promise.resolve(outcome)
        .then(() => this.onDone(undefined), this.onDone)
        .finally(() => queues.get(storage) === done && queues.delete(storage));
      queues.set(storage, done);
    } catch (error) {
      this.onDone(error);
    }
  }
}
