import type { FieldArray } from "@reliant/live";
import type { FieldRow } from "../types";
import type { ComponentForm } from "./componentForm";
import type { ListState, Source } from "./types";

const rowsOf = (name: string, keys: readonly string[]): FieldRow[] =>
  keys.map((key, index) => ({ key, index, name: (name ? `${name}.${index}` : `${index}`) as FieldRow["name"] }));

/** The actions of a list like `sample`, each of which acts on the list that `getList` gives when it is called. */
export function listActions(sample: FieldArray, getList: () => FieldArray): Omit<FieldArray, "keys"> {
  const names = (Object.keys(sample) as "append"[]).filter((name) => typeof sample[name] === "function");
  return Object.fromEntries(names.map((name) => [name, (...args: []) => getList()[name](...args)])) as never;
}

/** The rows of the list called `name`. Their paths start with `nameInScope`. */
export function listSource(form: ComponentForm, name: string, nameInScope: string): Source<ListState> {
  const { model, store } = form.connected;
  const list = (): FieldArray => form.modelFor(name).store.array(name);
  // A render may know the list before the form does.
  const actions = listActions(list(), () => store.array(name));
  let last: ListState | undefined;
  return {
    read() {
      const { keys } = list();
      if (keys !== last?.keys) last = { ...actions, keys, rows: rowsOf(nameInScope, keys) };
      return last;
    },
    subscribe: model.store.subscribe,
  };
}
