import { isObject, refuseUnknown, type Given, type InterfaceSchema } from "@reliant/core";
import { getChanges } from "./changes";
import { Form, type Path } from "./form";
import { formRoot } from "./leniency";
import { reset, resetField, setInitialValues } from "./restart";
import { fieldArray } from "./rows";
import { setErrors, showReply } from "./serverErrors";
import { schemaTree } from "./shapes";
import { submit, validate, type SubmitHandlers } from "./submission";
import type { FieldState, FormOptions, FormStore } from "./types";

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

/** Starts a form in one pass over its fields. `defaultLocale` is the language of its page. */
export function startForm(form: Form, options: FormOptions<never, unknown>, defaultLocale?: string): Form {
  refuseUnknown(options, optionNames);
  form.change(() => {
    form.setMode(options.mode);
    form.setLocale(options.locale, defaultLocale);
    form.setTimeZone(options.timeZone);
    form.setContext(options.context);
    reset(form, options.initialValues);
    if (options.reply) showReply(form, options.reply);
  });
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
  return store as FormStore<Output, Input>;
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
