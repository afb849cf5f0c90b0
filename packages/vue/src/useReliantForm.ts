import type { InterfaceSchema } from "@reliant/core";
import type { Given } from "@reliant/core/types";
import {
  copyOptions,
  createFormApi,
  formApiOf,
  type ReliantFormOptions as PlainOptions,
  type TypesOf,
} from "@reliant/dom";
import {
  getCurrentInstance,
  inject,
  onMounted,
  onScopeDispose,
  provide,
  ssrContextKey,
  toValue,
  unref,
  useId,
  watch,
  type InjectionKey,
  type MaybeRefOrGetter,
} from "vue";
import { formView, serverForms } from "./formView";
import type { ReliantForm, ReliantFormOptions } from "./types";

const formKey: InjectionKey<ReliantForm> = /* @__PURE__ */ Symbol("reliant form");

/** A component cannot inject what it has provided itself. */
const ownForms = new WeakMap<object, ReliantForm>();

/** The form that this component has made, or else the nearest above it. */
export function providedForm(): ReliantForm | undefined {
  const instance = getCurrentInstance();
  return instance ? (ownForms.get(instance) ?? inject(formKey, undefined)) : undefined;
}

/** The options whose values are functions, and so cannot be given as getters. */
const functionOptions = ["onSubmit", "onInvalid", "translate", "reveal"];

function plainOptions(given: ReliantFormOptions): PlainOptions {
  const valueOf = (name: string, option: unknown): unknown =>
    functionOptions.includes(name) ? unref(option) : toValue(option);
  return copyOptions(Object.fromEntries(Object.entries(given).map(([name, one]) => [name, valueOf(name, one)])));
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
  const id = instance ? useId() : `reliant-${Math.random().toString(36).slice(2)}`;
  const api = createFormApi(toValue(schema), latest(), { id, startedOnServer: hydrating });
  if (onServer) serverForms.add(api.setup);
  else api.mount();
  const view = formView(api);

  watch([() => toValue(schema), latest], (changed) => api.update(...changed));
  onScopeDispose(api.members.destroy, true);
  if (instance) {
    if (hydrating) onMounted(() => api.update(toValue(schema), latest()));
    provide(formKey, view);
    ownForms.set(instance, view);
  }
  return view as unknown as ReliantForm<Output, Input>;
}

/**
 * The form of the nearest component that has called `useReliantForm`.
 * @example const { isSubmitting } = useFormContext<typeof Account>();
 */
export function useFormContext<Schema = InterfaceSchema>(): ReliantForm<TypesOf<Schema>[0], TypesOf<Schema>[1]> {
  const form = providedForm();
  formApiOf(form);
  return form as never;
}
