import { isElement } from "@reliant/dom";
import { isVNode, type VNode } from "vue";

/** The hooks by which props follow the node that they are bound to, without taking its `ref`. */
export interface NodeHooks {
  readonly onVnodeMounted: (vnode: VNode) => void;
  readonly onVnodeUpdated: (vnode: VNode) => void;
  readonly onVnodeBeforeUnmount: (vnode: VNode) => void;
}

/** What ties one node to one field. */
export interface Attachment {
  /** Hears that the node has rendered again. */
  scan(): void;
  stop(): void;
}

/** The outermost elements of a node, as they are now. A component may have several, or none yet. */
export function rootsOf(vnode: VNode): HTMLElement[] {
  if (vnode.component) return rootsOf(vnode.component.subTree);
  if (isElement(vnode.el)) return [vnode.el];
  return Array.isArray(vnode.children) ? vnode.children.filter(isVNode).flatMap(rootsOf) : [];
}

/** Keeps each node attached to the field whose props it has now. */
export class Attachments {
  private readonly known = new WeakMap<object, { purpose: string; attachment: Attachment }>();

  /** A node whose `purpose` changes is attached anew. */
  hooksFor(purpose: string, attach: (vnode: VNode) => Attachment): NodeHooks {
    const follow = (vnode: VNode): void => {
      const key = vnode.component ?? vnode.el!;
      const before = this.known.get(key);
      if (before?.purpose === purpose) return before.attachment.scan();
      before?.attachment.stop();
      this.known.set(key, { purpose, attachment: attach(vnode) });
    };
    return { onVnodeMounted: follow, onVnodeUpdated: follow, onVnodeBeforeUnmount: this.detach };
  }

  private readonly detach = (vnode: VNode): void => {
    const key = vnode.component ?? vnode.el!;
    this.known.get(key)?.attachment.stop();
    this.known.delete(key);
  };
}
