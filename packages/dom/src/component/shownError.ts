import type { ComponentForm } from "./componentForm";

/** A value that a component can follow. */
export interface Source<Value> {
  /** Gives the same value until it has changed. */
  read(this: void): Value;
  /** Calls `listener` when the value may have changed. Gives the function that unsubscribes. */
  subscribe(this: void, listener: () => void): () => void;
}

/** The message that a field shows, or with `""` the form's own. */
export function shownError(form: ComponentForm, name: string): Source<string | undefined> {
  const { store } = form.connected.model;
  // To follow the root as a field would build all the values anew on each keystroke.
  if (!name) return { read: () => store.getState().formError, subscribe: store.subscribe };
  return {
    read: () => form.modelFor(name).store.getField(name).error,
    subscribe: (listener) => store.subscribeField(name, listener),
  };
}
