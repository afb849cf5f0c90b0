import type { Bag } from "@reliant/core/values";
import type { FieldArray } from "@reliant/live";
import type { FieldRow } from "../types";
import type { ComponentForm } from "./componentForm";
import type { ListState, Source } from "./types";

const rowsOf = (name: string, keys: readonly string[]): FieldRow[] =>
  keys.map((key, index) => ({ key, index, name: (name ? `${name}.${index}` : `${index}`) as FieldRow["name"] }));

/** The rows of the list called `name`. Their paths start with `nameInScope`. */
export function listSource(form: ComponentForm, name: string, nameInScope: string): Source<ListState> {
  const { model, store } = form.connected;
  const list = (): FieldArray => form.modelFor(name).store.array(name);
  const actions: Bag = {};
  // An action finds its list when it is called, since a render may know the list before the form does.
  for (const action of Object.keys(list()) as "append"[])
    actions[action] = (...args: []) => store.array(name)[action](...args);
  let last: ListState | undefined;
  return {
    read() {
      const { keys } = list();
      if (keys !== last?.keys) last = { ...(actions as unknown as FieldArray), keys, rows: rowsOf(nameInScope, keys) };
      return last;
    },
    subscribe: model.store.subscribe,
  };
}
