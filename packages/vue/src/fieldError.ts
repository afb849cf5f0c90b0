import { formApiOf, type FieldApi, type FormSource } from "@reliant/dom";
import type { FieldPath, Path } from "@reliant/live";
import { defineComponent, h } from "vue";
import { providedForm } from "./useReliantForm";
import { useSource } from "./useSource";

interface Props<Output, Input> {
  form?: FormSource<Output, Input>;
  name: FieldPath<Input> | "";
  /** The element's tag: `"p"` unless set. */
  as?: string;
}

/**
 * The element that shows a field's error, or with `""` the form's own. It alone renders when that error changes.
 * Without `form`, it takes the provided one.
 * @example <FieldError name="email" class="error" />
 */
export const FieldError = /* @__PURE__ */ defineComponent({
  name: "ReliantFieldError",
  props: { form: Object, name: { type: [String, Array], required: true }, as: { type: String, default: "p" } },
  setup(props) {
    const provided = providedForm();
    const field = (): FieldApi => formApiOf(props.form ?? provided).field(props.name as Path);
    const error = useSource(() => field().error);
    return () => h(props.as, { ...field().members.errorProps }, error.value);
  },
}) as unknown as new <Output, Input>(props: Props<Output, Input>) => { $props: Props<Output, Input> };
