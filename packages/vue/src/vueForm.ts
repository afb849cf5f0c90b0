import { serverMarkup, type ComponentForm, type ControlAs, type FormScope } from "@reliant/dom";
import type { FormState, Path } from "@reliant/live";
import { computed, shallowRef, type VNode } from "vue";
import { editableValues } from "./editableValues";
import { FieldProps } from "./fieldProps";
import { reactiveField } from "./reactiveField";
import type { FormProps, ReliantField, ReliantForm } from "./types";

function formPropsOf(form: ComponentForm, onServer: boolean): FormProps {
  const capture = (event: Event): void => {
    if (event.target === event.currentTarget) form.capture(event, event.target as HTMLFormElement);
  };
  const props = {
    novalidate: true as const,
    onSubmit(event: Event) {
      capture(event);
      form.connected.submits.handle(event as SubmitEvent);
    },
    onSubmitCapture: capture,
    onResetCapture: capture,
    onVnodeMounted({ el, props: given }: VNode) {
      if (el?.localName !== "form") return;
      form.connected.forms.keep(el as HTMLFormElement);
      // Hydration leaves the server's attributes as they are.
      if (form.setup.startedOnServer && form.options.onSubmit && given && "method" in given) el.method = given.method;
    },
  };
  // Until a script takes the submit, a browser would put the values, passwords too, into the address bar.
  return onServer && form.options.onSubmit ? { ...props, method: "post" } : props;
}

/** A form as Vue sees it, with a view for each of its scopes. */
export class VueForm {
  readonly props: FieldProps;
  private readonly formProps: FormProps;
  private readonly fields = new Map<string, ReliantField>();
  private readonly views = new Map<FormScope, ReliantForm>();

  constructor(
    private readonly form: ComponentForm,
    onServer: boolean,
  ) {
    this.props = new FieldProps(form, onServer);
    this.formProps = formPropsOf(form, onServer);
    vueForms.set(form, this);
  }

  viewOf(scope: FormScope): ReliantForm {
    if (!this.views.has(scope)) this.views.set(scope, this.newView(scope));
    return this.views.get(scope)!;
  }

  private field(name: string): ReliantField {
    if (!this.fields.has(name)) this.fields.set(name, reactiveField(this.form, this.props, name).field);
    return this.fields.get(name)!;
  }

  private newView(scope: FormScope): ReliantForm {
    const { form, props } = this;
    const { store, renderStore, focus, handleSubmit } = scope;
    const first = renderStore.getState();
    const state = shallowRef(first);
    renderStore.subscribe((next) => (state.value = next));
    const parts = Object.keys(first) as (keyof FormState)[];
    const editable = editableValues(scope);
    const view = {
      ...store,
      ...Object.fromEntries(parts.map((part) => [part, computed(() => state.value[part])])),
      values: computed(() => editable(state.value.values)),
      store,
      focus,
      handleSubmit,
      formProps: this.formProps,
      register: (path: Path, offered?: unknown) => props.register(scope.nameOf(path), offered),
      control: (path: Path, as?: ControlAs) => props.control(this.field(scope.nameOf(path)), as),
      optionProps(path: Path, offered: unknown) {
        const isSelected = props.onServer && serverMarkup(form.connected.model, scope.nameOf(path), offered).checked;
        return { value: `${offered}`, ...(isSelected && { selected: true }) };
      },
      errorProps: (path: Path) => form.errorProps(scope.nameOf(path)),
      field: (path: Path) => this.field(scope.nameOf(path)),
      scope: (path: Path) => this.viewOf(scope.inside(path)),
    };
    return view as unknown as ReliantForm;
  }
}

const vueForms = new WeakMap<ComponentForm, VueForm>();

/** The Vue side of the form that a scope is in. */
export const vueFormOf = ({ form }: FormScope): VueForm => vueForms.get(form)!;
