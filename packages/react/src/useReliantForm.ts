import type { Given, InterfaceSchema } from "@reliant/core";
import { pageOf, type FormSource, type ReliantFormOptions, type TypesOf } from "@reliant/dom";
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
import { ReactPage } from "./reactPage";
import { Reader } from "./reader";
import type { ReliantForm } from "./types";

/** Holds the store, which never changes, so the context by itself renders nobody again. */
export const FormContext = /* @__PURE__ */ createContext<object | undefined>(undefined);

const never = () => () => {};

function useView(page: ReactPage): unknown {
  const { subscribe, getView } = useMemo(() => new Reader(page), [page]);
  return useSyncExternalStore(subscribe, getView, getView);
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
  const hydrating = useSyncExternalStore(
    never,
    () => false,
    () => true,
  );
  const [page] = useState(() => new ReactPage(schema, options as ReliantFormOptions, id, hydrating));
  // A child may ask for a new field in this very render.
  page.setSchema(schema);
  // This runs before any child's effect can submit.
  useInsertionEffect(() => void (page.options = options as ReliantFormOptions));
  useEffect(() => page.update());
  useEffect(() => {
    page.form.setPaused(false);
    return () => page.form.setPaused(true);
  }, [page]);
  return useView(page) as ReliantForm<Output, Input>;
}

/** Gives `form` to every `useFormContext` and `Field` below. */
export function ReliantFormProvider<Output, Input>(props: {
  form: FormSource<Output, Input>;
  children?: ReactNode;
}): ReactElement {
  return createElement(FormContext.Provider, { value: pageOf(props.form).store }, props.children);
}

/**
 * The form of the nearest `ReliantFormProvider`. This component alone renders again for what it reads from it.
 * @example const form = useFormContext<typeof Account>();
 */
export function useFormContext<Schema = InterfaceSchema>(): ReliantForm<TypesOf<Schema>[0], TypesOf<Schema>[1]> {
  return useView(pageOf(useContext(FormContext)) as ReactPage) as never;
}
