import { SchemaError } from "@reliant/core";
import { refuseUnknown } from "@reliant/core/values";
import { formBehind } from "../createForm";
import { onPageHide } from "../saving/pageHide";
import type { StoreSource } from "../types";
import { DraftKeeper, type DraftState } from "./draftKeeper";
import type { DraftStorage } from "./draftStorage";

export type { DraftState, DraftStorage };

const WEEK = 7 * 24 * 60 * 60 * 1000;

/** The options of `keepDraft`. */
export interface DraftOptions {
  /** Where in the storage the draft is. Put the user and the record in it. */
  readonly key: string;
  /** `localStorage` unless set. */
  readonly storage?: DraftStorage;
  /** After how many milliseconds a draft is no longer brought back: a week unless set. */
  readonly maxAge?: number;
}

/** A form that keeps a draft. */
export interface Draft extends DraftState {
  /** Calls `listener` when the state changes. Gives the function that unsubscribes. */
  subscribe(this: void, listener: (state: DraftState) => void): () => void;
  /** Brings back the draft that `canRestore` offers. */
  restore(this: void): void;
  /** Removes the draft, and resets the form. */
  discard(this: void): void;
  /** Stores what is not yet stored, and then follows no more edits. The draft stays. */
  stop(this: void): void;
}

/**
 * Brings back what was entered before a reload or a crash, and keeps what is entered from now on.
 * @example const draft = keepDraft(form, { key: `order-${user.id}` });
 */
export function keepDraft<Output, Input>(source: StoreSource<Output, Input>, options: DraftOptions): Draft {
  const form = formBehind(source);
  if (typeof options?.key !== "string" || !options.key) throw new SchemaError("keepDraft takes a key to store under");
  refuseUnknown(options, ["key", "storage", "maxAge"]);

  const keeper = new DraftKeeper(form, options.key, () => options.storage ?? localStorage, options.maxAge ?? WEEK);
  const { observable } = keeper;
  const stops = [
    form.store.snapshots.subscribe((_state, { edited }) => edited.length && keeper.noteEdited(edited)),
    onPageHide(() => keeper.flush()),
    () => keeper.stop(),
  ];
  keeper.start();
  return {
    get restored() {
      return observable.state.restored;
    },
    get canRestore() {
      return observable.state.canRestore;
    },
    get savedAt() {
      return observable.state.savedAt;
    },
    get error() {
      return observable.state.error;
    },
    subscribe: observable.subscribe,
    restore: () => keeper.restoreFound(true),
    discard: () => keeper.discard(),
    stop: () => stops.forEach((stop) => stop()),
  };
}
