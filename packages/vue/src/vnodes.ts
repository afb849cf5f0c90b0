import { isElement, type Attachment } from "@reliant/dom";
import { isVNode, type VNode } from "vue";

/** The hooks by which props follow the node that they are bound to, without taking its `ref`. */
export interface NodeHooks {
  readonly onVnodeMounted: (vnode: VNode) => void;
  readonly onVnodeUpdated: (vnode: VNode) => void;
  readonly onVnodeBeforeUnmount: (vnode: VNode) => void;
}

/** The outermost elements of a node, as they are now. A component may have several, or none yet. */
export function rootsOf(vnode: VNode): HTMLElement[] {
  if (vnode.component) return rootsOf(vnode.component.subTree);
  if (isElement(vnode.el)) return [vnode.el];
  return Array.isArray(vnode.children) ? vnode.children.filter(isVNode).flatMap(rootsOf) : [];
}

/** What components call the `v-model` of their value. One may have others, such as `show`. */
export const valueModels = ["modelValue", "checked", "value"];

/** The names of the `v-model`s that a component declares and, unless its value is among them, of those that it wraps. */
export function modelsOf({ component, children }: VNode): string[] {
  if (!component) return Array.isArray(children) ? children.filter(isVNode).flatMap(modelsOf) : [];
  const { props } = component;
  const { emits = [] } = component.type as { emits?: string[] | object };
  const events = Array.isArray(emits) ? emits : Object.keys(emits);
  const models = Object.keys(props).filter(
    (name) => name === "modelValue" || `onUpdate:${name}` in props || events.includes(`update:${name}`),
  );
  return models.some((name) => valueModels.includes(name)) ? models : [...models, ...modelsOf(component.subTree)];
}

const attached = new WeakMap<object, { follow: unknown; attachment: Attachment }>();

function detach(vnode: VNode): void {
  const node = vnode.component ?? vnode.el!;
  attached.get(node)?.attachment.detach();
  attached.delete(node);
}

/** Keeps a node attached to the field whose props it has now. A node that gets other hooks is attached anew. */
export function nodeHooks(attach: (vnode: VNode) => Attachment): NodeHooks {
  function follow(vnode: VNode): void {
    const node = vnode.component ?? vnode.el!;
    const before = attached.get(node);
    if (before?.follow === follow) return before.attachment.update();
    before?.attachment.detach();
    attached.set(node, { follow, attachment: attach(vnode) });
  }
  return { onVnodeMounted: follow, onVnodeUpdated: follow, onVnodeBeforeUnmount: detach };
}
