import { SchemaError, type InterfaceSchema, type Issue } from "@reliant/core";
import type { Given } from "@reliant/core/types";
import {
  errorsByPath,
  createFormModel,
  listen,
  schemaTree,
  validatorFor,
  type FormOptions,
  type LiveValidator,
  type SubmitHandlers,
} from "@reliant/live";
import { browserSettings } from "../browser";
import { connectForm, type ConnectedForm } from "../form/connectForm";
import type { LiveForm } from "../types";
import { bindControl } from "./bindControl";
import { bindField } from "./bindField";
import { bindForm } from "./bindForm";
import { Marks } from "./marks";
import { PageRows } from "./pageRows";

type SubmitListener = (isValid: boolean, data: unknown, errors: Record<string, string[]>) => unknown;

/** Gives a function that runs `stop` once, and then holds on to nothing. It is in `running` until then. */
function once(running: Set<() => void>, stop: (() => void) | undefined): () => void {
  const stopOnce = (): void => {
    running.delete(stopOnce);
    stop?.();
    stop = undefined;
  };
  running.add(stopOnce);
  return stopOnce;
}

/**
 * Makes a live form for a page without a framework.
 * @example
 * const form = Live.form(Account, { onSubmit: save });
 * form.bindForm(document.querySelector("form")!);
 */
export function createLiveForm<Output, Input>(
  schema: InterfaceSchema<Output, Input>,
  given: FormOptions<Given<Output>, Given<Input>> = {},
): LiveForm<Output, Input> {
  const options = given as FormOptions;
  const model = createFormModel(schemaTree(schema), options, browserSettings());
  const { validator, announce } = validatorFor(model);
  const listeners = new Set<SubmitListener>();
  const stops = new Set<() => void>();
  const marks = new Marks();
  const rows = new PageRows(model, () => form.bindings);

  function tell(isValid: boolean, data: unknown, issues: Issue[]): Promise<unknown> {
    const calls = Array.from(listeners, (listener) => () => listener(isValid, data, errorsByPath(issues)));
    if (isValid) calls.unshift(() => options.onSubmit?.(data));
    return Promise.all(calls.map(async (call) => call()));
  }

  function handlers(): SubmitHandlers {
    const { onSubmit, onInvalid, reveal } = options;
    return { onSubmit: listeners.size ? (data) => tell(true, data, []) : onSubmit, onInvalid, reveal };
  }

  const form: ConnectedForm = connectForm(model, {
    handlers,
    names: rows,
    errorId: (name) => marks.errorId(name),
    isFree: () => true,
    hear: (event) => event.type === "submit" && form.submits.handle(event as SubmitEvent),
    finish: (result) => result.success || tell(false, model.store.getState().values, result.errors),
    edit: (name, value) => announce(name, () => model.store.setValue(name, value)),
    release() {
      listeners.clear();
      for (const stop of stops) stop();
    },
  });
  form.setListening(true);

  const members: Omit<LiveForm, keyof LiveValidator> = {
    store: form.store,
    bindField: (path, elements) => once(stops, bindField(form, marks, path, elements)),
    bindControl: (path, widget) => once(stops, bindControl(form, marks, path, widget)),
    bindForm(root) {
      if (!root?.querySelectorAll)
        throw new SchemaError(`bindForm takes an element, not ${root === null ? root : typeof root}`);
      return once(stops, bindForm(form, marks, rows, root));
    },
    enableAutoValidation: (mode = "onChange") => model.setMode(mode),
    onSubmit: (listener) => listen(listeners, listener as SubmitListener),
    validateForm() {
      form.bindings.catchUp("rows");
      model.checkNow();
      return validator.validateAll();
    },
    focus: (path) => form.targets.focus(model.nameOf(path)),
    submit: form.store.submit,
    destroy: form.store.destroy,
  };
  return Object.assign(validator, members) as unknown as LiveForm<Output, Input>;
}
