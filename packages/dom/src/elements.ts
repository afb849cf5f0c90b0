/** Whether a value is an element, from any window. */
export const isElement = (value: unknown): value is HTMLElement => (value as Node | null)?.nodeType === 1;

/** Sets an attribute, or removes it for a value that is empty or `false`. */
export function setAttribute(element: Element, name: string, value: string | boolean): void {
  if (!value) element.removeAttribute(name);
  else if (element.getAttribute(name) !== `${value}`) element.setAttribute(name, `${value}`);
}

/** Compares two elements by their order in the document. */
export const byDocumentOrder = (a: Element, b: Element): number =>
  a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;

/** Whether an element has the focus, also inside a shadow root. */
export const hasFocus = (element: Element): boolean => (element.getRootNode() as Document).activeElement === element;

/** Reads no member, for which Chromium may list all of a form's controls afresh. A test's DOM may have no globals. */
export const isFormOfThisWindow = (value: unknown): value is HTMLFormElement =>
  typeof HTMLFormElement === "function" && value instanceof HTMLFormElement;

/** The `<form>` that an element belongs to. A custom element's `form` may be an id, or missing. */
export function formOf(element: Element): HTMLFormElement | null {
  const { form } = element as HTMLInputElement;
  return isFormOfThisWindow(form) || isElement(form) ? form : element.closest("form");
}
