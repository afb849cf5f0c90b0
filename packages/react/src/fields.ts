import type { Given } from "@reliant/core/types";
import { isEqual } from "@reliant/core/values";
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
import { createElement, Fragment, memo, useMemo, useState, type ComponentType, type ReactElement } from "react";
import type { ReliantField, ReliantForm } from "./types";
import { useField } from "./useField";
import { useFormContext } from "./useReliantForm";
import { useSource } from "./useSource";

/** What `<Fields>` gives a component of its `components`, which draws the control and its label. */
export interface FieldComponentProps extends ControlDetails {
  readonly field: ReliantField;
}

type FieldComponent = ComponentType<FieldComponentProps>;

function CustomControl(props: {
  component: FieldComponent;
  form: PublicForm;
  name: string;
  details: ControlDetails;
}): ReactElement {
  return createElement(props.component, { ...props.details, field: useField(props.form, props.name) });
}

const FieldPart = /* @__PURE__ */ memo(function FieldPart(props: Position & { settings: Settings }) {
  const { settings, name, label, above } = props;
  const outline = useSource(
    useMemo(() => outlineSource(settings, { name, label, above }), [settings, name, label, above]),
  );
  return outline ? renderPart(renderer, settings, { name, above }, outline) : null;
});

const renderer: Renderer<ReactElement> = {
  element: (tag, props, ...children) => createElement(tag, props, ...children),
  part: (settings, position, key) => createElement(FieldPart, { key, settings, ...position }),
  custom: (component, form, name, details) =>
    createElement(CustomControl, { component: component as FieldComponent, form, name, details }),
  optionProps: (_form, _name, value) => ({ value: `${value}` }),
};

/** Keeps the settings while they say the same, so that props which are written inline render no field again. */
function useSameSettings(latest: Settings): Settings {
  const [kept, keep] = useState(latest);
  // The object of a form is new whenever something read from it has changed, but what its methods do is not.
  if (kept.form.store === latest.form.store && isEqual(kept, { ...latest, form: kept.form })) return kept;
  keep(latest);
  return latest;
}

function FieldsOfForm({ form, ...options }: FieldsOptions & { form: PublicForm }): ReactElement {
  const { store } = form;
  const top = useSource(useMemo(() => topSource(store), [store]));
  const settings = useSameSettings(settingsOf(form, options, top.locale));
  return createElement(Fragment, null, renderTop(renderer, settings, options, top));
}

function ProvidedFields(options: FieldsOptions): ReactElement {
  return createElement(FieldsOfForm, { ...options, form: useFormContext() });
}

/**
 * Renders a form's active fields from its schema, each with a label, a native control, its error and its warning.
 * Without `form`, it takes the provider's.
 * @example <form {...form.formProps}><Fields form={form} /><button>Save</button></form>
 */
export function Fields<Output, Input>(
  props: { form?: ReliantForm<Output, Input> } & FieldsOptions<Given<Input>, FieldComponent>,
): ReactElement {
  const { form, ...options } = props as FieldsOptions & { form?: PublicForm };
  return form ? createElement(FieldsOfForm, { ...options, form }) : createElement(ProvidedFields, options);
}
