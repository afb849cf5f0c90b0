import { cached, type ControlAs, type FieldApi, type FormApi, type Source } from "@reliant/dom";
import type { FormState, Path } from "@reliant/live";
import { computed, shallowRef, type Ref, type VNode } from "vue";
import { editableValues } from "./editableValues";
import { registeredProps } from "./fieldProps";
import { reactiveField } from "./reactiveField";
import type { ControlOptions, FormProps, ReliantField, ReliantForm } from "./types";

/** The forms that are being rendered on a server, by their `setup`. */
export const serverForms = new WeakSet<object>();

const views = new WeakMap<FormApi, ReliantForm>();
const fields = new WeakMap<FieldApi, ReliantField>();

/** A ref that follows a source for as long as the form lives. */
function refOf<Value>({ read, subscribe }: Source<Value>): Ref<Value> {
  const current = shallowRef(read());
  subscribe(() => (current.value = read()));
  return current as Ref<Value>;
}

function formPropsOf({ element, setup }: FormApi): FormProps {
  return {
    novalidate: true,
    onSubmit: element.onSubmit,
    onSubmitCapture: element.onCapture,
    onResetCapture: element.onCapture,
    onVnodeMounted({ el, props }: VNode) {
      if (el?.localName !== "form") return;
      element.attach(el as HTMLFormElement);
      // Hydration leaves the server's attributes as they are.
      if (setup.startedOnServer && element.markup().method && props && "method" in props) el.method = props.method;
    },
    ...(serverForms.has(setup) && element.markup()),
  };
}

function newView(api: FormApi): ReliantForm {
  const onServer = serverForms.has(api.setup);
  const state = refOf(api.state);
  const parts = Object.keys(state.value) as (keyof FormState)[];
  const editable = editableValues(api);
  const field = (path: Path): ReliantField =>
    cached(fields, api.field(path), (found) => reactiveField(shallowRef(found), refOf(found), onServer));
  const view = {
    ...api.members,
    ...Object.fromEntries(parts.map((part) => [part, computed(() => state.value[part])])),
    values: computed(() => editable(state.value.values)),
    formProps: formPropsOf(api),
    field,
    register: (path: Path, offered?: unknown) => registeredProps(api.field(path), onServer, offered),
    control: (path: Path, how?: ControlAs | ControlOptions) => field(path).control(how as ControlOptions),
    optionProps(path: Path, offered: unknown) {
      const isSelected = onServer && api.field(path).markup(offered).checked;
      return { value: `${offered}`, ...(isSelected && { selected: true }) };
    },
    errorProps: (path: Path) => api.field(path).members.errorProps,
    scope: (path: Path) => formView(api.scope(path)),
  };
  return view as unknown as ReliantForm;
}

/** A form, or a scope of one, as Vue sees it. */
export const formView = (api: FormApi): ReliantForm => cached(views, api, newView);
