import { formApiOf, type FormSource } from "@reliant/dom";
import type { FieldPath } from "@reliant/live";
import { createElement, useContext, type HTMLAttributes, type ReactElement } from "react";
import { FormContext } from "./useReliantForm";
import { useSource } from "./useSource";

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
  const { members, error } = formApiOf(form ?? provided).field(path);
  return createElement(as, { ...members.errorProps, ...attributes }, useSource(error));
}
