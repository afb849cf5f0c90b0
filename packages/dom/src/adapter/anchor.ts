import { formOf, isElement } from "../elements";
import { on } from "../events";
import type { ConnectedForm } from "../form/connectForm";
import type { Anchor } from "../form/fieldTargets";
import { elementOf } from "../form/focus";
import type { Attachment } from "./types";

/** Whether `next` is a part of a component. A list or a calendar that it has opened may be anywhere in the page. */
function isPartOf(root: Element, next: Element | null): boolean {
  const popup = next?.closest?.("[role=dialog], [role=listbox], [role=menu]");
  return root.contains(next) || (!!popup && !popup.contains(root));
}

function keepsFocus(root: Element, next: Element | null): boolean {
  return isPartOf(root, next) || root.matches("[aria-expanded=true]") || !!root.querySelector("[aria-expanded=true]");
}

/** Whether what a component gave its `onBlur` is only a move between its parts. It may give anything, or nothing. */
export function isMoveInside(blur: unknown): boolean {
  const { currentTarget, relatedTarget } = (blur ?? {}) as Partial<FocusEvent>;
  return isElement(currentTarget) && isElement(relatedTarget) && isPartOf(currentTarget, relatedTarget);
}

/** Notes where a controlled component is, and hears when the focus leaves it, which not every kit says. */
export function anchorComponent(connected: ConnectedForm, name: string, targets: Anchor): Attachment {
  const roots = (): Element[] => targets().flatMap((target) => elementOf(target) ?? []);
  const forget = connected.targets.anchor(name, targets);
  const hear = (event: Event): void => {
    const next = (event as FocusEvent).relatedTarget as Element | null;
    if (!roots().some((root) => keepsFocus(root, next))) connected.store.blur(name);
  };
  let stops: (() => void)[] = [];
  const stopListening = (): void => stops.forEach((stop) => stop());
  const update = (): void => {
    stopListening();
    stops = roots().map((root) => {
      const owner = formOf(root);
      if (owner) connected.forms.keep(owner);
      connected.watchDocumentOf(root);
      return on(root, ["focusout"], hear);
    });
  };
  update();
  return {
    update,
    detach() {
      stopListening();
      forget();
    },
  };
}
