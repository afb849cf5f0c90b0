import type { Given } from "@reliant/core/types";
import { isEqual } from "@reliant/core/values";
import { cached, formApiOf } from "@reliant/dom";
import {
  outlineSource,
  renderPart,
  renderTop,
  settingsOf,
  topSource,
  type ControlDetails,
  type FieldsOptions,
  type PublicForm,
  type Renderer,
  type Top,
} from "@reliant/fields";
import type { Component } from "svelte";
import { follow } from "./follow";
import { formView } from "./formView";
import { componentOf, keyed, type MarkupNode } from "./nodes";
import type { ComponentWith, OptionsWith, ReliantField, ReliantForm } from "./types";
import { providedForm } from "./useReliantForm";

/** What `<Fields>` gives a component of its `components`, which draws the control and its label. */
export interface FieldComponentProps extends ControlDetails {
  readonly field: ReliantField;
}

const svelteName = (name: string): string =>
  name === "htmlFor" ? "for" : name.startsWith("default") ? name : name.toLowerCase();

/** Props that are spelt as in React, for Svelte. Attachments have symbols for keys, and stay. */
function forSvelte(props: object): object {
  const entries = Reflect.ownKeys(props).map((name) => [
    typeof name === "string" ? svelteName(name) : name,
    props[name as keyof object],
  ]);
  return Object.fromEntries(entries);
}

const renderer: Renderer<MarkupNode> = {
  element(tag, { key, ...props }: { key?: string }, ...children) {
    return { tag, key, props: forSvelte(props), children: keyed(children) };
  },
  part(settings, position, key) {
    const readOutline = follow(outlineSource(settings, position));
    function render(): MarkupNode[] {
      const outline = readOutline();
      return keyed([outline && renderPart(renderer, settings, position, outline)]);
    }
    return { key, render };
  },
  custom: (component, form, name, details) => ({
    component,
    props: { ...details, field: formView(formApiOf(form)).field(name) },
  }),
  optionProps: (_form, _name, value) => ({ value: `${value}` }),
};

type Props<Output, Input> = { form?: ReliantForm<Output, Input> } & FieldsOptions<
  Given<Input>,
  Component<FieldComponentProps>
>;

/**
 * Renders a form's active fields from its schema, each with a label, a native control, its error and its warning.
 * Without `form`, it takes the provided one.
 * @example <form {...form.formProps}><Fields {form} /><button>Save</button></form>
 */
export const Fields = /* @__PURE__ */ componentOf((props: FieldsOptions & { form?: PublicForm }) => {
  const provided = providedForm();
  const topReaders = new WeakMap<object, () => Top>();
  let last: { inputs: unknown[]; nodes: MarkupNode[] } | undefined;
  return () => {
    const form = props.form ?? formView(formApiOf(provided));
    const top = cached(topReaders, form.store, () => follow(topSource(form.store)))();
    const settings = settingsOf(form, props, top.locale);
    const inputs = [settings, top, props.name, props.only];
    // Props that are written inline may be new although they say the same, which should render no field again.
    if (!last || !isEqual(last.inputs, inputs))
      last = { inputs, nodes: keyed(renderTop(renderer, settings, props, top)) };
    return last.nodes;
  };
}) as unknown as new <Output, Input>(options: OptionsWith<Props<Output, Input>>) => ComponentWith<Props<Output, Input>>;
