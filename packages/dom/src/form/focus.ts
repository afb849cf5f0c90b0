import { isCustom } from "../controls/control";
import { byDocumentOrder, isElement } from "../elements";

/** What a UI kit gives a ref in place of an element. */
interface Handle {
  focus?: () => void;
  $el?: unknown;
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

/** Where the focus may go in an element, the best first: to itself or, in a frame, to what the Tab key would stop at. */
function focusCandidates(given: HTMLElement): HTMLElement[] {
  // A kit may put the ref on a hidden input beside the control that shows.
  const frame = given.matches("input[aria-hidden=true]") ? given.parentElement : undefined;
  const element = frame && frame.localName !== "form" ? frame : given;
  const isStop = (one: HTMLElement): boolean => one.tabIndex >= 0 && one.getAttribute("aria-hidden") !== "true";
  const inside = [...element.querySelectorAll<HTMLElement>(focusables)];
  const stops = inside.filter(isStop);
  const chosen = stops.filter((one) => one.matches("[type=radio]:checked"));
  // A button inside a field clears it or opens something, and may come first.
  const fillable = stops.filter((one) => one.localName !== "button" || one.hasAttribute("role"));
  const own = element.matches(focusables) && isStop(element) ? [element] : [];
  return [...own, ...chosen, ...fillable, ...stops, element, ...inside];
}

/** The control that takes the focus for an element. */
export const focusableIn = (element: HTMLElement): HTMLElement | undefined =>
  focusCandidates(element).find(
    (one) => (isCustom(one) || one.matches(focusables)) && !one.matches("[type=hidden], [hidden]"),
  );

/** A ref may be anything, even an object that throws when it is read. */
function unlessItThrows<Result>(use: () => Result): Result | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

/** A proxy of an element passes for one, but no method of the DOM takes it. `closest` gives the element behind it. */
const realElement = (value: unknown): HTMLElement | undefined =>
  unlessItThrows(() => (isElement(value) ? value.closest<HTMLElement>("*")! : undefined));

/** The element of a ref. A handle usually keeps one among its members. */
export function elementOf(target: unknown): HTMLElement | undefined {
  const ofHandle = (): HTMLElement | undefined =>
    realElement((target as Handle).$el) ??
    Object.values(target as object)
      .map(realElement)
      .find(Boolean);
  return realElement(target) ?? unlessItThrows(ofHandle);
}

function focusTarget(target: unknown): boolean {
  const element = elementOf(target);
  const focusHandle = (): boolean => {
    const before = focusedBeside(element);
    (target as Handle).focus!();
    return !element || focusedBeside(element) !== before;
  };
  if (element !== target && unlessItThrows(focusHandle)) return true;
  return !!element && focusCandidates(element).some(tryFocus);
}

/** Focuses the first of these elements and handles that can take the focus, and says whether one could. */
export function focusFirst(targets: Iterable<unknown>): boolean {
  const all = [...new Set(targets)];
  const placed = all.filter(elementOf).sort((a, b) => byDocumentOrder(elementOf(a)!, elementOf(b)!));
  // In a group of radios, the chosen one is where the Tab key stops.
  const isRadio = (target: unknown): target is HTMLInputElement => !!realElement(target)?.matches("[type=radio]");
  const stopFor = (target: unknown): unknown =>
    (isRadio(target) && placed.find((one) => isRadio(one) && one.name === target.name && one.checked)) || target;
  // A handle without an element has no place on the page, so it goes first only where it is given first.
  const leading = all.slice(0, Math.max(all.findIndex(elementOf), 0));
  return [...new Set([...leading, ...placed, ...all])].some(
    (target) => focusTarget(stopFor(target)) || focusTarget(target),
  );
}

/** Moves rows. A node that is moved loses the focus, and gets it back after the render. */
export function keepingFocus(focused: HTMLElement | undefined, move: () => void): void {
  move();
  if (focused) queueMicrotask(() => focusedBeside(focused) ?? focused.focus());
}
