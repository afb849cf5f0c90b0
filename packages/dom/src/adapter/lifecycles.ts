import { isEqual, type Bag } from "@reliant/core/values";
import {
  autosave,
  keepDraft,
  undoHistory,
  type Autosave,
  type AutosaveOptions,
  type Draft,
  type DraftOptions,
  type StoreSource,
  type UndoHistory,
  type UndoOptions,
} from "@reliant/live";
import type { Lifecycle } from "./types";

/** What `autosave` and its like give. */
interface Running {
  subscribe(listener: () => void): () => void;
  stop(): void;
}

/** The state and the actions of something that runs, as a component gets them. */
export type MembersOf<Handle> = Omit<Handle, keyof Running>;

/** `idle` has what a component gets before the first start. Each action stays the same function for good. */
function lifecycle<Handle extends Running>(
  idle: MembersOf<Handle>,
  start: () => Handle,
  beforeStop?: (handle: Handle) => unknown,
): Lifecycle<MembersOf<Handle>> {
  const listeners = new Set<() => void>();
  const actions: Bag = {};
  let handle = idle as Bag;
  let members: Bag = {};

  function publish(): void {
    const latest: Bag = {};
    for (const [name, member] of Object.entries(handle)) {
      if (name === "subscribe" || name === "stop") continue;
      const action = (...args: unknown[]): unknown => (handle[name] as (...args: unknown[]) => unknown)(...args);
      latest[name] = typeof member === "function" ? (actions[name] ??= action) : member;
    }
    if (isEqual(latest, members, 1)) return;
    members = latest;
    for (const listener of [...listeners]) listener();
  }

  publish();
  return {
    read: () => members as MembersOf<Handle>,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    mount() {
      const running = start();
      const unsubscribe = running.subscribe(publish);
      handle = running as unknown as Bag;
      publish();
      return () => {
        unsubscribe();
        beforeStop?.(running);
        running.stop();
      };
    },
  };
}

/** `autosave` for a component. What is still unsaved when it stops is saved then. Each start reads the options. */
export function autosaveLifecycle<Output, Input>(
  form: StoreSource<Output, Input>,
  save: (data: Output) => unknown,
  getOptions: () => AutosaveOptions | undefined,
): Lifecycle<MembersOf<Autosave>> {
  return lifecycle<Autosave>(
    { status: "idle", error: undefined, flush: async () => false },
    () => autosave(form, save, getOptions()),
    (saving) => saving.flush(),
  );
}

/** `keepDraft` for a component. Each start reads the options, so start it again when the key changes. */
export function draftLifecycle<Output, Input>(
  form: StoreSource<Output, Input>,
  getOptions: () => DraftOptions,
): Lifecycle<MembersOf<Draft>> {
  return lifecycle<Draft>(
    { restored: false, canRestore: false, savedAt: undefined, error: undefined, restore() {}, discard() {} },
    () => keepDraft(form, getOptions()),
  );
}

/** `undoHistory` for a component. Each start reads the options, and begins without steps. */
export function undoLifecycle<Output, Input>(
  form: StoreSource<Output, Input>,
  getOptions: () => UndoOptions | undefined,
): Lifecycle<MembersOf<UndoHistory>> {
  return lifecycle<UndoHistory>({ canUndo: false, canRedo: false, undo() {}, redo() {} }, () =>
    undoHistory(form, getOptions()),
  );
}
