import { copy, type Given, type InterfaceSchema } from "@reliant/core";
import { pageOf, type ReliantFormOptions as PlainOptions, type TypesOf } from "@reliant/dom";
import type { FormState, Path } from "@reliant/live";
import {
  computed,
  getCurrentInstance,
  inject,
  onMounted,
  onScopeDispose,
  provide,
  shallowRef,
  ssrContextKey,
  toValue,
  unref,
  useId,
  watch,
  type InjectionKey,
  type MaybeRefOrGetter,
} from "vue";
import type { ReliantField, ReliantForm, ReliantFormOptions } from "./types";
import { VuePage } from "./vuePage";

const formKey: InjectionKey<ReliantForm> = /* @__PURE__ */ Symbol("reliant form");

/** A component cannot inject what it has provided itself. */
const ownForms = new WeakMap<object, ReliantForm>();
let formsOutsideComponents = 0;

/** The form that this component has made, or else the nearest above it. */
export function providedForm(): ReliantForm | undefined {
  const instance = getCurrentInstance();
  return instance ? (ownForms.get(instance) ?? inject(formKey, undefined)) : undefined;
}

function plainOptions({ onSubmit, ...others }: ReliantFormOptions): PlainOptions {
  const options: PlainOptions = Object.fromEntries(Object.entries(others).map(([name, one]) => [name, toValue(one)]));
  // A copy reads every part, so that a change inside a reactive object is noticed, and can be told from what was before.
  const { context, initialValues } = options;
  return { ...options, context: copy(context), initialValues: copy(initialValues), onSubmit: unref(onSubmit) };
}

function formOf(page: VuePage): ReliantForm {
  const { store } = page;
  const state = shallowRef(store.getState());
  store.subscribe((next) => (state.value = next));
  const parts = Object.keys(state.value) as (keyof FormState)[];
  const fields = new Map<string, ReliantField>();
  const form = {
    ...store,
    ...Object.fromEntries(parts.map((part) => [part, computed(() => state.value[part])])),
    store,
    formProps: {
      novalidate: true,
      onSubmit: (event: SubmitEvent) => page.onSubmit(event),
      onResetCapture: (event: Event) => page.onReset(event),
    },
    handleSubmit: page.handleSubmit,
    register: (path: Path, offered?: unknown) => page.register(path, offered),
    optionProps: (path: Path, offered: unknown) => ({
      value: `${offered}`,
      ...(page.onServer && page.markup(page.nameOf(path), offered).checked && { selected: true }),
    }),
    errorProps: (path: Path) => page.errorProps(page.nameOf(path)),
    field(path: Path) {
      const name = page.nameOf(path);
      if (!fields.has(name)) fields.set(name, page.newField(name).field);
      return fields.get(name);
    },
  };
  return form as unknown as ReliantForm;
}

/**
 * Makes a live form, provides it to the components below, and destroys it with its scope.
 * @example
 * const { formProps, register, errors } = useReliantForm(Account, { onSubmit: save });
 * // <form v-bind="formProps"><input v-bind="register('email')" />{{ errors.email }}</form>
 */
export function useReliantForm<Output, Input>(
  schema: MaybeRefOrGetter<InterfaceSchema<Output, Input>>,
  options: MaybeRefOrGetter<ReliantFormOptions<Given<Output>, Given<Input>>> = {},
): ReliantForm<Output, Input> {
  const instance = getCurrentInstance();
  const latest = (): PlainOptions => plainOptions(toValue(options) as ReliantFormOptions);
  const onServer = !!instance && !!inject(ssrContextKey, null);
  // Only during hydration does a component have its element before it is mounted.
  const hydrating = onServer || !!instance?.vnode.el;
  const id = instance ? useId() : `reliant-${++formsOutsideComponents}`;
  const page = new VuePage(toValue(schema), latest(), id, hydrating);
  page.onServer = onServer;
  const form = formOf(page);

  watch([() => toValue(schema), latest], ([newSchema, newOptions]) => {
    page.setSchema(newSchema);
    page.options = newOptions;
    page.update();
  });
  onScopeDispose(page.store.destroy, true);
  if (instance) {
    if (hydrating) onMounted(() => page.update());
    provide(formKey, form);
    ownForms.set(instance, form);
  }
  return form as unknown as ReliantForm<Output, Input>;
}

/**
 * The form of the nearest component that has called `useReliantForm`.
 * @example const { isSubmitting } = useFormContext<typeof Account>();
 */
export function useFormContext<Schema = InterfaceSchema>(): ReliantForm<TypesOf<Schema>[0], TypesOf<Schema>[1]> {
  const form = providedForm();
  pageOf(form);
  return form as never;
}
