import { scopeOf, shownError, type FormSource } from "@reliant/dom";
import type { FieldPath } from "@reliant/live";
import {
  createElement,
  useContext,
  useMemo,
  useSyncExternalStore,
  type HTMLAttributes,
  type ReactElement,
} from "react";
import { FormContext } from "./useReliantForm";

type Props<Output, Input> = Omit<HTMLAttributes<HTMLElement>, "id" | "children"> & {
  form?: FormSource<Output, Input>;
  name: FieldPath<Input> | "";
  /** The element's tag: `"p"` unless set. */
  as?: string;
};

/**
 * The element that shows a field's error, or with `""` the form's own. It alone renders when that error changes.
 * Without `form`, it takes the provider's.
 * @example <FieldError form={form} name="email" className="error" />
 */
export function FieldError<Output, Input>(props: Props<Output, Input>): ReactElement {
  const { form, name: path, as = "p", ...attributes } = props;
  const provided = useContext(FormContext);
  const scope = scopeOf(form ?? provided);
  const name = scope.nameOf(path);
  const { subscribe, read } = useMemo(() => shownError(scope.form, name), [scope, name]);
  const error = useSyncExternalStore(subscribe, read, read);
  return createElement(as, { ...scope.form.errorProps(name), ...attributes }, error);
}
