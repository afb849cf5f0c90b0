import type { InterfaceSchema } from "@reliant/core";
import type { Given } from "@reliant/core/types";
import {
  createFormApi,
  formApiOf,
  type FormApi,
  type FormSource,
  type ReliantFormOptions,
  type TypesOf,
} from "@reliant/dom";
import {
  createContext,
  createElement,
  useContext,
  useEffect,
  useId,
  useInsertionEffect,
  useMemo,
  useState,
  useSyncExternalStore,
  type ReactElement,
  type ReactNode,
} from "react";
import { goesToReactAction } from "./actions";
import { formView } from "./formView";
import type { ReliantForm } from "./types";
import { useSource } from "./useSource";

/** Holds the store, which never changes, so the context by itself renders nobody again. */
export const FormContext = /* @__PURE__ */ createContext<object | undefined>(undefined);

const never = () => () => {};

/** Whether this render is on a server, or hydrates what one has sent. */
function useIsServerMarkup(): boolean {
  return useSyncExternalStore(
    never,
    () => false,
    () => true,
  );
}

function useView(api: FormApi, isServerMarkup: boolean): unknown {
  return useSource(useMemo(() => formView(api, isServerMarkup), [api, isServerMarkup]));
}

/**
 * Makes a live form. The component renders again only for what it reads from the result.
 * @example
 * const form = useReliantForm(Account, { onSubmit: save });
 * return <form {...form.formProps}><input {...form.register("email")} />{form.errors.email}</form>;
 */
export function useReliantForm<Output, Input>(
  schema: InterfaceSchema<Output, Input>,
  options: ReliantFormOptions<Given<Output>, Given<Input>> = {},
): ReliantForm<Output, Input> {
  const id = useId();
  const startedOnServer = useIsServerMarkup();
  const latest = [schema, options] as Parameters<FormApi["update"]>;
  const [api] = useState(() => createFormApi(...latest, { id, startedOnServer, resetsAfter: goesToReactAction }));
  // A child may ask for a new field in this very render.
  api.preview(schema);
  // This runs on commit, before any child's ref or effect.
  useInsertionEffect(() => api.commit(...latest));
  useEffect(() => api.update(...latest));
  useEffect(() => api.mount(), [api]);
  return useView(api, startedOnServer) as ReliantForm<Output, Input>;
}

/** Gives `form` to every `useFormContext` and `Field` below. */
export function ReliantFormProvider<Output, Input>(props: {
  form: FormSource<Output, Input>;
  children?: ReactNode;
}): ReactElement {
  return createElement(FormContext.Provider, { value: formApiOf(props.form).members.store }, props.children);
}

/**
 * The form of the nearest `ReliantFormProvider`. This component alone renders again for what it reads from it.
 * @example const form = useFormContext<typeof Account>();
 */
export function useFormContext<Schema = InterfaceSchema>(): ReliantForm<TypesOf<Schema>[0], TypesOf<Schema>[1]> {
  return useView(formApiOf(useContext(FormContext)), useIsServerMarkup()) as never;
}
