import { cached, formApiOf, type FormSource, type Source } from "@reliant/dom";
import type { FieldPath } from "@reliant/live";
import type { HTMLAttributes } from "svelte/elements";
import { follow } from "./follow";
import { inLatestSchema } from "./formView";
import { componentOf, keyed } from "./nodes";
import type { ComponentWith, OptionsWith } from "./types";
import { providedForm } from "./useReliantForm";

type Props<Output, Input> = Omit<HTMLAttributes<HTMLElement>, "id" | "children"> & {
  form?: FormSource<Output, Input>;
  name: FieldPath<Input> | "";
  /** The element's tag: `"p"` unless set. */
  as?: string;
};

const readers = new WeakMap<Source<string | undefined>, () => string | undefined>();

/**
 * The element that shows a field's error, or with `""` the form's own. Without `form`, it takes the provided one.
 * @example <FieldError {form} name="email" class="error" />
 */
export const FieldError = /* @__PURE__ */ componentOf((props: Props<unknown, unknown>) => {
  const provided = providedForm();
  return () => {
    const { form, name, as = "p", ...attributes } = props;
    const api = formApiOf(form ?? provided);
    const { members, error } = inLatestSchema(api, api.field, name);
    const children = keyed([cached(readers, error, follow)()]);
    return keyed([{ tag: as, props: { ...members.errorProps, ...attributes }, children }]);
  };
}) as unknown as new <Output, Input>(options: OptionsWith<Props<Output, Input>>) => ComponentWith<Props<Output, Input>>;
