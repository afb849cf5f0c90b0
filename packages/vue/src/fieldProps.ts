import { isObject, refuseUnknown } from "@reliant/core/values";
import { cached, type Attachment, type ControlAs, type FieldApi } from "@reliant/dom";
import type { FieldState } from "@reliant/live";
import type { VNode } from "vue";
import type { ControlledProps, ControlOptions, ControlProps } from "./types";
import { modelsOf, nodeHooks, rootsOf, type NodeHooks } from "./vnodes";
import { warnOfOtherModel, warnOfRegisteredModel } from "./warnings";

const registerHooks = new WeakMap<FieldApi, Map<unknown, NodeHooks>>();
const controlHooks = new WeakMap<object, NodeHooks>();

/** A component with a model of its own would render that over what was written, unless it hears of it as of typing. */
function tellComponent(control: HTMLElement): void {
  const isText = control.matches("textarea, input:not([type=checkbox], [type=radio], [type=file], [role=combobox])");
  if (isText) control.dispatchEvent(new Event("input"));
}

function attachControls(field: FieldApi, vnode: VNode): Attachment {
  const { component, el } = vnode;
  if (!component) return field.attach(() => [el]);
  warnOfRegisteredModel(field.name, vnode);
  return field.attach(() => rootsOf(component.subTree), {
    afterWrite: modelsOf(vnode).length ? tellComponent : undefined,
    findParent: () => (component.subTree.el as Node | null)?.parentNode,
  });
}

/** The props of a native control. */
export function registeredProps(field: FieldApi, onServer: boolean, offered?: unknown): ControlProps {
  const byOffer = cached(registerHooks, field, () => new Map());
  const hooks = cached(byOffer, offered, () => nodeHooks((vnode) => attachControls(field, vnode)));
  const props = { name: field.name, ...hooks, ...(offered !== undefined && { value: `${offered}` }) };
  // In a browser Vue would write `value` and `checked` back on each render, over what the person has entered.
  if (!onServer) return props;
  const { attributes, ...entered } = field.markup(offered);
  return { ...props, ...attributes, ...entered };
}

/** The props of a component that has a `v-model`. A render that calls this follows what it reads of `state`. */
export function controlledProps(field: FieldApi, state: FieldState, how?: ControlAs | ControlOptions): ControlledProps {
  if (isObject(how)) refuseUnknown(how, ["model", "as"]);
  const { model = "modelValue", as }: ControlOptions = typeof how === "string" ? { as: how } : (how ?? {});
  const control = field.control(as);
  // A native control has no model, and is bound as `register` binds it.
  const attach = (vnode: VNode): Attachment => {
    const { component } = vnode;
    if (!component) return attachControls(field, vnode);
    warnOfOtherModel(field.name, vnode);
    return control.attach(() => rootsOf(component.subTree));
  };
  const hooks = cached(controlHooks, control, () => nodeHooks(attach));
  const { value, onChange, readOnly, ...others } = control.props(state);
  return {
    ...others,
    ...(readOnly && { readonly: true }),
    ...hooks,
    [model]: value,
    [`onUpdate:${model}`]: onChange,
  } as ControlledProps;
}
