import { elementOf, type Attachment, type FormApi } from "@reliant/dom";
import { noteEarlySubmit } from "./actions";

/** A callback ref that takes whatever a component gives it. */
export type AnyRef = (target: unknown) => void;

/**
 * Makes a ref that calls `attach` once for each target, and detaches it when the target has gone. React detaches an
 * inline ref on every render and attaches it again at once, so a target has gone only if it does not come back.
 */
export function stableRef(api: FormApi, attach: (target: object) => Attachment): AnyRef {
  const attached = new Map<object, Attachment>();
  /** Those that React has not attached again since it detached one, and how many it has detached. */
  let doubtful: Set<object> | undefined;
  let detachments = 0;
  let stopWaiting: () => void;

  function sweep(): void {
    stopWaiting();
    // React does not say which of the targets that share a ref has gone.
    const haveAllGone = detachments >= (doubtful?.size ?? 0);
    for (const target of doubtful ?? []) {
      if (!haveAllGone && elementOf(target)?.isConnected) continue;
      attached.get(target)!.detach();
      attached.delete(target);
    }
    doubtful = undefined;
    detachments = 0;
  }

  return (target) => {
    if (target) {
      if (doubtful?.delete(target)) detachments--;
      // The element may have stood for another field since this ref last had it.
      if (attached.has(target)) attached.get(target)!.update();
      else attached.set(target, attach(target));
      noteEarlySubmit(api, target);
      return;
    }
    detachments++;
    if (doubtful) return;
    doubtful = new Set(attached.keys());
    stopWaiting = api.beforeRead(sweep);
    queueMicrotask(sweep);
  };
}
