import { splitPath } from "@reliant/core/values";
import type { Form } from "../form";
import { reset } from "../parts/record/load";
import type { Save } from "../parts/record/save";
import { Observable } from "../saving/observable";
import type { DraftEntry } from "./draftFormat";
import { languageOf } from "./draftLocale";
import { DraftSecrets } from "./draftSecrets";
import { DraftSlot, type DraftStorage } from "./draftStorage";
import { randomId } from "./newRows";
import { PasswordControls } from "./passwordControls";
import { filledFields, RestoredEdits } from "./restoredEdits";

const WRITE_DELAY = 300;
/** After a write has failed, as for lack of room, it is tried again after each of these delays. */
const RETRY_DELAYS = [1000, 5000, 30_000];

/** How a draft stands. */
export interface DraftState {
  /** Whether values were brought back. It is false again once the draft has gone. */
  readonly restored: boolean;
  /** There is a draft that did not come back by itself, because it was posted and may have been saved. */
  readonly canRestore: boolean;
  /** When the draft that was restored, or that can be, was stored. */
  readonly savedAt: Date | undefined;
  /** Why the storage could not be read or written, until it next is. */
  readonly error: unknown;
}

const pageAddress = (): string | undefined => globalThis.location?.href;

/** The last keeper of each form. When an effect runs again, the next one goes on where that has stopped. */
const lastKeepers = /* @__PURE__ */ new WeakMap<Form, DraftKeeper>();

/** Keeps what a form has not saved in the storage, for exactly as long as it is unsaved. */
export class DraftKeeper {
  readonly observable = new Observable<DraftState>({
    restored: false,
    canRestore: false,
    savedAt: undefined,
    error: undefined,
  });
  private readonly slot: DraftSlot;
  private readonly secrets: DraftSecrets;
  private readonly restoredEdits: RestoredEdits;
  private readonly passwords: PasswordControls;
  /** The stored entries that this form's edits stand for: its own, and those that it has restored. */
  private owned = new Set<string>();
  /** The entries that were found and not restored, since they were posted or are of another record. */
  private found: DraftEntry[] = [];
  /** When the edits were last changed, or nothing if they have changed since they were stored. */
  private savedAt: number | undefined;
  private restoredAt: Date | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private timerDelay = 0;
  /** The id of the record whose edits so far are stored under the form's previous key. */
  private storedElsewhere: string | undefined;
  private failures = 0;
  private isRestoring = false;
  private isStopped = false;
  private last: { revision: number; resets: number };
  /** The last save, and the page's address when it began. */
  private watched: { save: Save; address: string | undefined } | undefined;

  constructor(
    private readonly form: Form,
    private readonly key: string,
    getStorage: () => DraftStorage,
    maxAge: number,
  ) {
    const { store, record } = form;
    this.slot = new DraftSlot(getStorage, key, maxAge, (error) => this.observable.set({ error }));
    this.secrets = new DraftSecrets(store.root);
    const last = lastKeepers.get(form);
    const previous = last?.isStopped && last.key === key && last.last.resets === store.resets ? last : undefined;
    lastKeepers.set(form, this);
    // A component gets the next record's key before that record has loaded.
    if (last?.isStopped && last.key !== key) this.storedElsewhere = record.id;
    this.restoredEdits = previous?.restoredEdits ?? new RestoredEdits(record, this.secrets);
    if (previous) {
      store.waiters.delete(previous.followRecord);
      this.owned = previous.owned;
      this.restoredAt = previous.restoredAt;
      this.watched = previous.watched;
      this.observable.set(previous.observable.state);
    }
    this.last = { revision: record.revision, resets: store.resets };
    this.passwords = new PasswordControls(form.page, (name) => {
      // What was stored before its control became a password's must go.
      if (this.secrets.conceal(splitPath(name)) && this.owned.size) this.schedule(0);
    });
  }

  start(): void {
    const { store, record } = this.form;
    this.passwords.lookAtAll();
    if (store.root.edited) this.noteEdited([]);
    store.waiters.add(this.followRecord);
    record.listeners.add(this);
    this.slot.read((entries) => {
      if (this.isStopped) return;
      this.found = entries.filter(({ id }) => !this.owned.has(id));
      this.restoreFound(false);
    });
  }

  /** A save that is under way still takes its edits out of the draft when it ends. */
  stop(): void {
    if (this.isStopped) return;
    const { store, record } = this.form;
    this.isStopped = true;
    this.flush();
    this.passwords.stop();
    record.listeners.delete(this);
    if (!this.owned.size) store.waiters.delete(this.followRecord);
  }

  /** Restores the entries that are of this record: with `evenPosted`, also those that may have been saved. */
  restoreFound(evenPosted: boolean): void {
    const { record } = this.form;
    // An entry without an id was made before its record had one.
    const fitting = this.found.filter((entry) => entry.record === undefined || entry.record === record.id);
    const due = fitting.filter(({ isPosted }) => evenPosted || !isPosted);
    const offered = fitting.find((entry) => !due.includes(entry));
    this.found = this.found.filter((entry) => !due.includes(entry));
    if (due.length) {
      for (const { id } of due) this.owned.add(id);
      this.restoredAt = new Date(due[0]!.savedAt);
      if (this.timer === undefined && !evenPosted) this.savedAt = due[0]!.savedAt;
      this.whileRestoring(() => this.restoredEdits.restore(due));
      if (evenPosted || !this.observable.state.restored) this.schedule();
    }
    const { restored } = this.observable.state;
    const savedAt = restored ? this.restoredAt : offered && new Date(offered.savedAt);
    if (due.length || !!offered !== this.observable.state.canRestore)
      this.observable.set({ canRestore: !!offered, savedAt });
  }

  noteEdited(names: readonly string[]): void {
    if (this.isRestoring) return;
    if (names.length) this.storedElsewhere = undefined;
    // The control may be gone by the time that the draft is written.
    for (const name of names) this.passwords.lookAt(name, this.form.store.tree.find(splitPath(name))?.raw);
    this.restoredEdits.noteEdited(names);
    this.savedAt = undefined;
    this.schedule();
  }

  /** The edits stay stored for the record that the form leaves, and come back with that. */
  beforeSwitch(): void {
    const entry = this.flush();
    const { last } = this.form.record.saves;
    if (entry) this.found.unshift(entry);
    if (entry && last?.isAwaited && last.isCurrent) this.removeOnceSaved(last, entry);
    this.owned = new Set();
  }

  discard(): void {
    this.takeOverOffered();
    reset(this.form.record);
    this.flush(true);
  }

  /** Stores the edits now. It writes even if nothing has changed, since another tab may have removed them. */
  flush(evenIfEmpty = false): DraftEntry | undefined {
    clearTimeout(this.timer);
    this.timer = undefined;
    const entry = this.newEntry();
    if (!entry && !this.owned.size && !evenIfEmpty) return undefined;
    const replaced = new Set(this.owned);
    const { owned } = this;
    if (entry) owned.add(entry.id);
    else if (!this.observable.state.canRestore) this.observable.set({ restored: false, savedAt: undefined });
    else this.observable.set({ restored: false });
    if (!this.isStopped && this.failures < RETRY_DELAYS.length) this.schedule(RETRY_DELAYS[this.failures++]);
    const retry = this.timer;
    this.slot.replace(replaced, entry, () => {
      for (const id of replaced) owned.delete(id);
      this.failures = 0;
      if (this.timer !== retry) return;
      clearTimeout(retry);
      this.timer = undefined;
    });
    return entry;
  }

  /** Hears of every change, since a save or a refetch may change nothing on the page. */
  private readonly followRecord = (): void => {
    const { store, record } = this.form;
    const { last } = this;
    const save = record.saves.last;
    if (this.isRestoring) return;
    if (this.isStopped) {
      // After a reset, the form's edits are no longer those that this has stored.
      if (last.resets !== store.resets) store.waiters.delete(this.followRecord);
      else if (last.revision !== record.revision && save?.isCurrent && save.status === "saved") this.flush();
      last.revision = record.revision;
      return;
    }
    this.last = { revision: record.revision, resets: store.resets };
    this.whileRestoring(() => this.restoredEdits.follow());
    if (last.revision === record.revision && last.resets === store.resets) return;
    if (save && save !== this.watched?.save) {
      this.watched = { save, address: pageAddress() };
      this.takeOverOffered();
    }
    this.flush();
    if (this.found.length) this.restoreFound(false);
  };

  private newEntry(): DraftEntry | undefined {
    const { record } = this.form;
    const { last: save } = record.saves;
    if (record.id !== this.storedElsewhere) this.storedElsewhere = undefined;
    if (this.storedElsewhere !== undefined && !this.owned.size) return undefined;
    const isAllSent = !!save?.isCurrent && (save.status === "saved" || save.status === "sending");
    // A submit leaves the form dirty until the server's copy comes, but its edits are saved.
    if (isAllSent && save.status === "saved" && save.kind !== "autosave") return undefined;
    this.passwords.lookAtAll();
    const edits = this.restoredEdits.withNewer();
    if (!edits.length) return undefined;
    // An action that ends by going to another page never says that it has ended well.
    const isUnheard = isAllSent && (save.isAction ? this.watched?.address !== pageAddress() : save.kind === "post");
    return {
      id: randomId(),
      savedAt: (this.savedAt ??= Date.now()),
      record: record.id,
      language: languageOf(record.store.settings),
      filled: this.restoredEdits.filled ?? filledFields(record),
      ...(isUnheard && { isPosted: true }),
      edits,
    };
  }

  private removeOnceSaved(save: Save, entry: DraftEntry): void {
    const { waiters } = this.form.store;
    const hear = (): void => {
      if (save.isAwaited) return;
      waiters.delete(hear);
      if (save.status !== "saved") return;
      this.found = this.found.filter((other) => other !== entry);
      this.slot.replace(new Set([entry.id]), undefined, () => {});
    };
    waiters.add(hear);
  }

  /** A draft that was offered goes with the next write, once the person has saved or discarded without it. */
  private takeOverOffered(): void {
    const offered = this.found.filter(
      ({ isPosted, record }) => isPosted && [undefined, this.form.record.id].includes(record),
    );
    for (const { id } of offered) this.owned.add(id);
    this.found = this.found.filter((entry) => !offered.includes(entry));
    if (offered.length) this.observable.set({ canRestore: false });
  }

  /** `restore` says whether it has brought back anything that is unsaved. */
  private whileRestoring(restore: () => boolean): void {
    this.isRestoring = true;
    try {
      if (restore()) this.observable.set({ restored: true, savedAt: this.restoredAt });
    } finally {
      this.isRestoring = false;
    }
  }

  /** The delay runs from the first edit, so that steady typing is stored too. */
  private schedule(delay = WRITE_DELAY): void {
    if (this.timer !== undefined && this.timerDelay <= delay) return;
    clearTimeout(this.timer);
    this.timerDelay = delay;
    this.timer = setTimeout(() => this.flush(), delay);
  }
}
