import type { Given } from "@reliant/core/types";
import { isEqual, type Bag } from "@reliant/core/values";
import {
  outlineSource,
  renderPart,
  renderTop,
  settingsOf,
  topSource,
  type ControlDetails,
  type FieldsOptions,
  type Position,
  type PublicForm,
  type Renderer,
  type Settings,
} from "@reliant/fields";
import { computed, defineComponent, h, toRaw, type Component, type VNode, type VNodeArrayChildren } from "vue";
import type { ReliantField, ReliantForm } from "./types";
import { useField } from "./useField";
import { useFormContext } from "./useReliantForm";
import { useSource } from "./useSource";

/** What `<Fields>` gives a component of its `components`, which draws the control and its label. */
export interface FieldComponentProps extends ControlDetails {
  readonly field: ReliantField;
}

const CustomControl = /* @__PURE__ */ defineComponent(
  (props: { component: Component; form: PublicForm; name: string; details: ControlDetails }) => {
    const field = useField(
      () => props.form,
      () => props.name,
    );
    return () => h(toRaw(props.component), { ...props.details, field });
  },
  { name: "ReliantCustomControl", props: ["component", "form", "name", "details"] },
);

const FieldPart = /* @__PURE__ */ defineComponent(
  (props: Position & { settings: Settings }) => {
    const position = (): Position => ({ name: props.name, label: props.label, above: props.above });
    const outline = useSource(() => outlineSource(props.settings, position()));
    return () => (outline.value ? renderPart(renderer, props.settings, position(), outline.value) : null);
  },
  { name: "ReliantFieldPart", props: ["settings", "name", "label", "above"] },
);

const vueNames: Readonly<Record<string, string>> = {
  htmlFor: "for",
  inputMode: "inputmode",
  autoComplete: "autocomplete",
  onKeyDown: "onKeydown",
};

function element(tag: string, props: object, ...children: unknown[]): VNode {
  const renamed: Bag = {};
  for (const [name, value] of Object.entries(props)) if (value !== undefined) renamed[vueNames[name] ?? name] = value;
  // A lone text is given as text, so that no comment holds its place while there is none.
  return h(tag, renamed, (children.length > 1 ? children : children[0]) as VNodeArrayChildren);
}

const renderer: Renderer<VNode> = {
  element,
  part: (settings, position, key) => h(FieldPart, { key, settings, ...position }),
  custom: (component, form, name, details) =>
    h(CustomControl, { component: component as Component, form, name, details }),
  optionProps: (form, name, value) => (form as ReliantForm).optionProps(name, value),
};

type Props<Output, Input> = { form?: Pick<ReliantForm<Output, Input>, "store" | "register"> } & FieldsOptions<
  Given<Input>,
  Component
>;

/**
 * Renders a form's active fields from its schema, each with a label, a native control, its error and its warning.
 * Without `form`, it takes the provided one.
 * @example <form v-bind="formProps"><Fields /><button>Save</button></form>
 */
export const Fields = /* @__PURE__ */ defineComponent(
  (props: FieldsOptions & { form?: PublicForm }) => {
    const provided = props.form ? undefined : useFormContext();
    const form = (): PublicForm => toRaw(props.form ?? provided!);
    const top = useSource(() => topSource(form().store));
    // Props that are written inline are new on each render of the parent, which should render no field again.
    const settings = computed((kept?: Settings) => {
      const latest = settingsOf(form(), props, top.value.locale);
      return kept?.form === latest.form && isEqual(kept, latest) ? kept : latest;
    });
    return () => renderTop(renderer, settings.value, props, top.value);
  },
  { name: "ReliantFields", props: ["form", "name", "only", "components", "optionLabels", "words"] },
) as unknown as new <Output, Input>(props: Props<Output, Input>) => { $props: Props<Output, Input> };
