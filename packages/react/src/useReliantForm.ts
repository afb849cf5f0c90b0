import type { Given, InterfaceSchema } from "@reliant/core";
import {
  ComponentForm,
  FormScope,
  scopeOf,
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
import { goesToReactAction } from "./formProps";
import { FormView } from "./formView";
import type { ReliantForm } from "./types";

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

function useView(scope: FormScope, isServerMarkup: boolean): unknown {
  const { subscribe, get } = useMemo(() => new FormView(scope, isServerMarkup), [scope, isServerMarkup]);
  return useSyncExternalStore(subscribe, get, get);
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
  const [scope] = useState(() => {
    const setup = { id, startedOnServer, resetsAfter: goesToReactAction };
    return new FormScope(new ComponentForm(schema, options as ReliantFormOptions, setup));
  });
  const { form } = scope;
  // A child may ask for a new field in this very render.
  form.previewSchema(schema);
  // This runs on commit, before any child's ref or effect.
  useInsertionEffect(() => {
    form.options = options as ReliantFormOptions;
    form.setSchema(schema);
  });
  useEffect(() => form.update());
  useEffect(() => {
    const setMounted = (isMounted: boolean): void => {
      form.connected.model.setPaused(!isMounted);
      form.connected.setListening(isMounted);
    };
    setMounted(true);
    return () => setMounted(false);
  }, [form]);
  return useView(scope, startedOnServer) as ReliantForm<Output, Input>;
}

/** Gives `form` to every `useFormContext` and `Field` below. */
export function ReliantFormProvider<Output, Input>(props: {
  form: FormSource<Output, Input>;
  children?: ReactNode;
}): ReactElement {
  return createElement(FormContext.Provider, { value: scopeOf(props.form).store }, props.children);
}

/**
 * The form of the nearest `ReliantFormProvider`. This component alone renders again for what it reads from it.
 * @example const form = useFormContext<typeof Account>();
 */
export function useFormContext<Schema = InterfaceSchema>(): ReliantForm<TypesOf<Schema>[0], TypesOf<Schema>[1]> {
  return useView(scopeOf(useContext(FormContext)), useIsServerMarkup()) as never;
}
