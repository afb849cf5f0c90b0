import { isObject, refuseUnknown, SchemaError, type Given, type InterfaceSchema } from "@reliant/core";
import { getChanges } from "./changes";
import { Form, type Path } from "./form";
import { formRoot } from "./leniency";
import { reset, resetField, setInitialValues } from "./restart";
import { fieldArray } from "./rows";
import { setErrors, showReply } from "./serverErrors";
import { schemaTree } from "./shapes";
import { submit, validate, type SubmitHandlers } from "./submission";
import type { FieldState, FormOptions, FormStore, PageSettings } from "./types";

const optionNames = [
  "initialValues",
  "onSubmit",
  "onInvalid",
  "mode",
  "context",
  "locale",
  "timeZone",
  "reply",
  "reinitialize",
];

/** Starts a form in one pass over its fields. */
export function startForm(form: Form, options: FormOptions<never, unknown>, page: PageSettings = {}): Form {
  refuseUnknown(options, optionNames);
  form.change(() => {
    form.setMode(options.mode);
    form.setLocale(options.locale, page.lang);
    form.setTimeZone(options.timeZone, page);
    form.setContext(options.context);
    reset(form, options.initialValues);
    if (options.reply) showReply(form, options.reply);
  });
  return form;
}

/** The key under which a store, and each copy of it, has the way to its form. */
export const FORM = /* @__PURE__ */ Symbol("form");

/** The form behind a store, or behind what has one, for the parts of this package that are built on a store. */
export function formBehind(source: object): Form {
  const store = (source as { store?: object } | undefined)?.store ?? source;
  const form = (store as { [FORM]?: () => Form } | undefined)?.[FORM]?.();
  if (!form) throw new SchemaError("Expected a whole form, or its store");
  return form;
}

/** The public face of a form. */
export function storeOf<Output, Input>(form: Form, handlers: () => SubmitHandlers): FormStore<Output, Input> {
  const { snapshots } = form;
  const store: Record<keyof FormStore, unknown> = {
    getField: (path: Path) => snapshots.getField(snapshots.handleOf(path)),
    getFieldNames: (path: Path = "") => snapshots.getFieldNames(snapshots.handleOf(path)),
    getLocale: () => [form.graph.locale, form.graph.place.settings.locale].find(isObject),
    getChanges: () => getChanges(form, form.root),
    getState: () => snapshots.getState(),
    subscribe: (listener: () => void) => snapshots.subscribe(listener),
    subscribeField: (path: Path, listener: (field: FieldState) => void) =>
      snapshots.subscribeField(snapshots.handleOf(path), listener),
    setValue: (path: Path, value: unknown) => form.setValue(path, value),
    setValues: (values: unknown) => form.setValues(values),
    blur: (path: Path) => form.blur(path),
    array: (path: Path) => fieldArray(form, path),
    validate: (paths?: string | Path[]) => validate(form, paths),
    submit: () => submit(form, { handlers }),
    setErrors: (errors: Record<string, string>) => setErrors(form, errors),
    reset: (values?: unknown) => reset(form, values),
    resetField: (path: Path) => resetField(form, path),
    setInitialValues: (values: unknown) => setInitialValues(form, values),
    setContext: (context?: object) => form.setContext(context),
    setLocale: (locale: FormOptions["locale"]) => form.setLocale(locale),
    destroy() {
      snapshots.dropListeners();
      form.setPaused(true);
    },
  };
  // A function, so that no framework makes the form itself reactive.
  return Object.assign(store as FormStore<Output, Input>, { [FORM]: () => form });
}

/**
 * Makes a live form that knows no DOM. An edit checks that field and those that read it, and no others.
 * @example
 * const form = createForm(Account, { onSubmit: save });
 * form.setValue("age", "17");
 * form.blur("age");
 * form.getField("age").error; // "Enter 18 or more"
 */
export function createForm<Output, Input>(
  schema: InterfaceSchema<Output, Input>,
  options: FormOptions<Given<Output>, Given<Input>> = {},
): FormStore<Output, Input> {
  const form = startForm(new Form(formRoot(schemaTree(schema)), true), options as FormOptions<never, unknown>);
  return storeOf(form, () => options as SubmitHandlers);
}
