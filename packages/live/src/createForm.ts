import { SchemaError, type InterfaceSchema } from "@reliant/core";
import type { Given } from "@reliant/core/types";
import { isObject } from "@reliant/core/values";
import { Form } from "./form";
import { formRoot } from "./schema/leniency";
import { schemaTree } from "./schema/variants";
import type { Path } from "./store/store";
import type { FieldState, FormOptions, FormStore } from "./types";

/** The key under which a store, and each copy of it, has the way to its form. */
const FORM = /* @__PURE__ */ Symbol("form");

/** The form behind a store, or behind what has one, for the parts of this package that are built on a store. */
export function formBehind(source: object): Form {
  const store = (source as { store?: object } | undefined)?.store ?? source;
  const form = (store as { [FORM]?: () => Form } | undefined)?.[FORM]?.();
  if (!form) throw new SchemaError("Expected a whole form, or its store");
  return form;
}

/** The public store of a form: the core's methods, and those of each part. */
export function publicStore(form: Form): FormStore {
  const { store, rules } = form;
  const { snapshots, settings } = store;
  const methods: Partial<Record<keyof FormStore, unknown>> = {
    getField: (path: Path) => snapshots.getField(snapshots.at(path)),
    getFieldNames: (path: Path = "") => snapshots.getFieldNames(snapshots.at(path)),
    getLocale: () => [settings.locale, settings.place.settings.locale].find(isObject),
    getState: () => snapshots.getState(),
    subscribe: (listener: () => void) => snapshots.subscribe(listener),
    subscribeField: (path: Path, listener: (field: FieldState) => void) =>
      snapshots.subscribeField(snapshots.at(path), listener),
    setValue: (path: Path, value: unknown) => store.setValue(path, value),
    setValues: (values: unknown) => store.setValues(values),
    setContext: (context?: object) => store.setContext(context),
    setLocale: (locale: FormOptions["locale"]) => store.setLocale(locale),
    destroy() {
      snapshots.dropListeners();
      rules.setPaused(true);
    },
  };
  // The form is behind a function, so that no framework makes it reactive.
  return Object.assign(methods, ...store.parts.map((part) => part.methods), { [FORM]: () => form });
}

/**
 * Makes a live form that knows no DOM. An edit checks that field and those that read it, and no others.
 * @example
 * const form = createForm(Account, { onSubmit: save });
 * form.store.setValue("age", "17");
 * form.blur("age");
 * form.getField("age").error; // "Enter 18 or more"
 */
export function createForm<Output, Input>(
  schema: InterfaceSchema<Output, Input>,
  options: FormOptions<Given<Output>, Given<Input>> = {},
): FormStore<Output, Input> {
  return publicStore(new Form(formRoot(schemaTree(schema)), options as FormOptions)) as FormStore<Output, Input>;
}
