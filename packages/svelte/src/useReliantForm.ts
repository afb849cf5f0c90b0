import type { InterfaceSchema } from "@reliant/core";
import type { Given } from "@reliant/core/types";
import {
  copyOptions,
  createFormApi,
  formApiOf,
  type FormApi,
  type ReliantFormOptions,
  type TypesOf,
} from "@reliant/dom";
import { getContext, onDestroy, setContext } from "svelte";
import { isOnServer } from "./attachments";
import { toValue, watch, type MaybeGetter } from "./follow";
import { formView, schemaGetters } from "./formView";
import type { ReliantForm } from "./types";

const FORM_KEY = /* @__PURE__ */ Symbol("reliant form");

/** Each living form has the lowest number that was free, so a server gives the same page the same ids each time. */
const takenNumbers = new Set<number>();

/** The form that this component has made, or else the nearest above it. */
export const providedForm = (): ReliantForm | undefined => getContext(FORM_KEY);

/**
 * Makes a live form while a component starts, provides it to the components below, and destroys it with the component.
 * @example
 * const form = useReliantForm(Account, { onSubmit: save });
 * // <form {...form.formProps}><input {...form.register("email")} />{form.errors.email}</form>
 */
export function useReliantForm<Output, Input>(
  schema: MaybeGetter<InterfaceSchema<Output, Input>>,
  options: MaybeGetter<ReliantFormOptions<Given<Output>, Given<Input>>> = {},
): ReliantForm<Output, Input> {
  const getSchema = (): InterfaceSchema => toValue(schema);
  const latest = (): Parameters<FormApi["update"]> => [
    getSchema(),
    copyOptions(toValue(options) as ReliantFormOptions),
  ];
  let number = 1;
  while (takenNumbers.has(number)) number++;
  const api = createFormApi(...latest(), { id: `reliant-${number}`, startedOnServer: isOnServer() });
  const view = setContext(FORM_KEY, formView(api));
  schemaGetters.set(api.setup, getSchema);
  takenNumbers.add(number);

  if (!isOnServer()) api.mount();
  const stopWatching = watch(latest, (changed) => api.update(...changed));
  onDestroy(() => {
    stopWatching();
    api.members.destroy();
    takenNumbers.delete(number);
  });
  return view as unknown as ReliantForm<Output, Input>;
}

/**
 * The form of the nearest component that has called `useReliantForm`.
 * @example const form = useFormContext<typeof Account>();
 */
export function useFormContext<Schema = InterfaceSchema>(): ReliantForm<TypesOf<Schema>[0], TypesOf<Schema>[1]> {
  return formView(formApiOf(providedForm())) as never;
}
