import { byDocumentOrder, isElement } from "../elements";

/** What a UI kit gives a ref in place of an element. */
interface Handle {
  focus?: () => void;
}

const focusables = "input, select, textarea, button, [tabindex], [contenteditable]";

/** The element that has the focus in the document of `element`, if any has. */
export function focusedBeside(element: Element | undefined): HTMLElement | undefined {
  const document = element?.ownerDocument ?? globalThis.document;
  const focused = document?.activeElement as HTMLElement | null | undefined;
  return focused && focused !== document.body ? focused : undefined;
}

function tryFocus(element: HTMLElement): boolean {
  const before = focusedBeside(element);
  element.focus();
  // A hidden input may hand the focus on to the control that shows.
  return element.contains((element.getRootNode() as Document).activeElement) || focusedBeside(element) !== before;
}

/** Focuses an element or, where it is only a frame, what the Tab key would stop at inside it. */
function focusElement(element: HTMLElement): boolean {
  const isStop = (one: HTMLElement): boolean => one.tabIndex >= 0 && one.getAttribute("aria-hidden") !== "true";
  const inside = [...element.querySelectorAll<HTMLElement>(focusables)];
  const stops = inside.filter(isStop);
  const chosen = stops.filter((one) => one.matches("[type=radio]:checked"));
  // A button inside a field clears it or opens something, and may come first.
  const fillable = stops.filter((one) => one.localName !== "button" || one.hasAttribute("role"));
  const own = element.matches(focusables) && isStop(element) ? [element] : [];
  return [...own, ...chosen, ...fillable, ...stops, element, ...inside].some(tryFocus);
}

/** The element of a ref. A handle usually keeps one among its members. */
export function elementOf(target: unknown): HTMLElement | undefined {
  if (isElement(target)) return target;
  const { $el } = target as { $el?: unknown };
  return isElement($el) ? $el : Object.values(target as object).find(isElement);
}

function focusTarget(target: unknown): boolean {
  const element = elementOf(target);
  if (!isElement(target) && typeof (target as Handle).focus === "function") {
    const before = focusedBeside(element);
    (target as Handle).focus!();
    if (!element || focusedBeside(element) !== before) return true;
  }
  if (!element) return false;
  // A kit may put the ref on a hidden input beside the control that shows.
  const isTwin = element.matches("input[aria-hidden=true]");
  const frame = isTwin ? element.parentElement : undefined;
  return frame && frame.localName !== "form" ? focusElement(frame) : focusElement(element);
}

/** Focuses the first of these elements and handles that can take the focus, and says whether one could. */
export function focusFirst(targets: Iterable<unknown>): boolean {
  const all = [...new Set(targets)];
  const placed = all.filter(elementOf).sort((a, b) => byDocumentOrder(elementOf(a)!, elementOf(b)!));
  // In a group of radios, the chosen one is where the Tab key stops.
  const isRadio = (target: unknown): target is HTMLInputElement => isElement(target) && target.matches("[type=radio]");
  const stopFor = (target: unknown): unknown =>
    (isRadio(target) && placed.find((one) => isRadio(one) && one.name === target.name && one.checked)) || target;
  return [...placed, ...all.filter((target) => !elementOf(target))].some(
    (target) => focusTarget(stopFor(target)) || focusTarget(target),
  );
}

/** Moves rows. A node that is moved loses the focus, and gets it back after the render. */
export function keepingFocus(focused: HTMLElement | undefined, move: () => void): void {
  move();
  if (focused) queueMicrotask(() => focusedBeside(focused) ?? focused.focus());
}
