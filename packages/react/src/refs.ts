import { isElement, type FormScope } from "@reliant/dom";

/** A callback ref that takes whatever a component gives it. */
export type AnyRef = (target: unknown) => void;

/**
 * Makes a ref that calls `attach` once for each target, and what that gives when the target has gone. React detaches an
 * inline ref on every render and attaches it again at once, so a target has gone only if it does not come back.
 */
export function stableRef({ form }: FormScope, attach: (target: object) => () => void): AnyRef {
  const { finders } = form.connected.bindings;
  const attached = new Map<object, () => void>();
  /** Those that React has not attached again since it detached one, and how many it has detached. */
  let doubtful: Set<object> | undefined;
  let detachments = 0;

  function sweep(): void {
    finders.delete(sweep);
    // React does not say which of the targets that share a ref has gone.
    const haveAllGone = detachments >= (doubtful?.size ?? 0);
    for (const target of doubtful ?? []) {
      if (!haveAllGone && isElement(target) && target.isConnected) continue;
      attached.get(target)!();
      attached.delete(target);
    }
    doubtful = undefined;
    detachments = 0;
  }

  return (target) => {
    if (target) {
      if (doubtful?.delete(target)) detachments--;
      if (!attached.has(target)) attached.set(target, attach(target));
      return;
    }
    detachments++;
    if (doubtful) return;
    doubtful = new Set(attached.keys());
    finders.add(sweep);
    queueMicrotask(sweep);
  };
}
