import { SchemaError, type InterfaceSchema } from "@reliant/core";
import { joinPath, readPath, splitPath } from "@reliant/core/values";
import { nameInside, pathInside, resultInside, scopeStore, type FormStore, type Path } from "@reliant/live";
import type { ReliantFormOptions } from "../types";
import { cached } from "./cached";
import { ComponentForm } from "./componentForm";
import { Field } from "./field";
import { formElementApi, withNativeEvent } from "./formElement";
import { listSource } from "./list";
import type { FieldApi, FormApi, FormSetup, ListState, Source, WholeFormApi } from "./types";

/** By each store's `getState`. A framework may wrap a store to make it reactive, but leaves its functions as they are. */
const apis = new WeakMap<object, FormApi>();

/** The `FormApi` behind a form or a scope that an adapter gave out, or behind its store. */
export function formApiOf(form: object | undefined): FormApi {
  const store = (form as { store?: FormStore } | undefined)?.store ?? (form as FormStore | undefined);
  const api = store && apis.get(store.getState);
  if (!api) throw new SchemaError("Expected a form from useReliantForm, given directly or provided from above");
  return api;
}

/** The store of a page, which also answers for the fields that only a render under way knows. */
function storeWithPreview(form: ComponentForm): FormStore {
  const { store, model } = form.connected;
  const storeFor = (path: Path): FormStore => {
    const found = form.modelFor(path);
    return found === model ? store : found.store;
  };
  return {
    ...store,
    getField: (path) => storeFor(path).getField(path) as never,
    getFieldNames: (path = "") => storeFor(path).getFieldNames(path),
  };
}

/**
 * Makes a form for a framework's component, and gives all that an adapter needs of it.
 * @example
 * const api = createFormApi(schema, options, { id: useId() });
 * useEffect(() => api.mount(), [api]);
 */
export function createFormApi(schema: InterfaceSchema, options: ReliantFormOptions, setup: FormSetup): FormApi {
  const form = new ComponentForm(schema, options, setup);
  const { model, bindings, submits, targets } = form.connected;
  const wholeStore = storeWithPreview(form);
  const fields = new Map<string, FieldApi>();
  const scopes = new Map<string, FormApi>();
  const newField = (name: string): FieldApi => new Field(form, name);
  const whole: WholeFormApi = {
    setup,
    element: formElementApi(form),
    mount: form.mount,
    update: form.update,
    preview: form.preview,
    commit: form.commit,
    beforeRead(listener) {
      bindings.finders.add(listener);
      return () => bindings.finders.delete(listener);
    },
  };

  function newScope(scopeName: string): FormApi {
    const prefix = splitPath(scopeName);
    const inScope = (store: FormStore): FormStore => (scopeName ? scopeStore(model, store, prefix) : store);
    const store = inScope(wholeStore);
    // A render reads the model's own store, since the page's first takes in what is being typed.
    const { getState, subscribe, getField } = inScope(model.store);
    const lists = new Map<string, Source<ListState>>();

    function nameOf(path: Path): string {
      const wholePath = pathInside(prefix, path);
      return form.modelFor(wholePath).nameOf(wholePath);
    }

    const api: FormApi = {
      ...whole,
      members: {
        ...store,
        store,
        focus: (path) => targets.focus(nameOf(path)),
        handleSubmit: (save) => async (event) => {
          const saveScope = (data: unknown): unknown => save(readPath(data, prefix));
          return resultInside(prefix, await withNativeEvent(event, (native) => submits.handleWith(saveScope, native)));
        },
      },
      state: { read: getState, subscribe },
      field: (path) => cached(fields, nameOf(path), newField),
      list: (path) => cached(lists, nameOf(path), (name) => listSource(form, name, nameInside(prefix, name)!)),
      scope: (path) => cached(scopes, nameOf(path), newScope),
      emptyValue(keys) {
        if (!model.keysOfName(joinPath([...prefix, ...keys]))) return undefined;
        if (model.typeOf(nameOf(keys)).isFixedGroup) return {};
        return getField(keys).kind === "array" ? [] : undefined;
      },
    };
    apis.set(store.getState, api);
    return api;
  }
  return cached(scopes, "", newScope);
}
