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
