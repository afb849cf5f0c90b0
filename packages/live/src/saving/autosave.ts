import { SchemaError } from "@reliant/core";
import { refuseUnknown } from "@reliant/core/values";
import { formBehind } from "../createForm";
import type { StoreSource } from "../types";
import { onPageHide } from "./pageHide";
import { Saver, type AutosaveState } from "./saver";

export type { AutosaveState };

/** The options of `autosave`. */
export interface AutosaveOptions {
  /** How many milliseconds after the last edit a save starts: 1000 unless set. */
  readonly debounce?: number;
}

/** A form that saves itself. */
export interface Autosave extends AutosaveState {
  /** Calls `listener` when the status changes. Gives the function that unsubscribes. */
  subscribe(this: void, listener: (state: AutosaveState) => void): () => void;
  /** Saves now, and says whether the server has what the form shows. It never rejects. */
  flush(this: void): Promise<boolean>;
  /** Follows no more edits. A save or a flush that is under way goes on. */
  stop(this: void): void;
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
  const { store, record } = form;
  let last = { revision: record.revision, resets: store.resets };
  const followRecord = (): void => {
    if (last.revision === record.revision && last.resets === store.resets) return;
    last = { revision: record.revision, resets: store.resets };
    saver.review();
  };
  store.waiters.add(followRecord);
  record.autosaves++;
  const stops = [
    store.snapshots.subscribe((_state, { edited }) => edited.length && saver.schedule()),
    onPageHide((isClosing) => saver.flushForHiddenPage(isClosing)),
    () => store.waiters.delete(followRecord) && record.autosaves--,
    () => saver.stop(),
  ];
  saver.start();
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
