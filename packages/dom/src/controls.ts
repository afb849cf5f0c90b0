/** Any control. Selects, text areas and custom elements have the part of this type that is used on them. */
export type Control = HTMLInputElement;

/** Whether an element is a custom one, defined or not. */
export const isCustom = (element: Element): boolean => element.localName.includes("-");

/** Whether an element holds a value that a person enters. */
export const isControl = (element: Element): element is Control =>
  isCustom(element)
    ? "value" in element
    : /^(input|select|textarea)$/.test(element.localName) &&
      !/^(submit|reset|button|image)$/.test((element as Control).type);

/** The element if it is a control, or else the controls inside it. A custom element may get its `value` later. */
export function controlsIn(element: Element): Control[] {
  if (isControl(element)) return [element];
  const inside = [...element.querySelectorAll("*")].filter(isControl);
  return inside.length || !isCustom(element) ? inside : [element as Control];
}

/** Whether a control is ticked rather than filled in. */
export const isBox = (control: Control): boolean =>
  isCustom(control) ? "checked" in control : control.type === "checkbox" || control.type === "radio";

/** A select's options. Other controls have none. */
export const optionsOf = (control: Element): HTMLOptionElement[] | undefined =>
  control.localName === "select" ? [...(control as HTMLSelectElement).options] : undefined;

/** What a control holds, as a form would send it. Text that the browser cannot read and does not give out is NaN. */
export function entriesOf(control: Control): unknown[] {
  if (isBox(control)) return control.checked ? [control.value] : [];
  if (control.type === "file") return [...control.files!];
  return (
    optionsOf(control)?.flatMap((option) => (option.selected && !option.disabled ? option.value : [])) ?? [
      control.value === "" && control.validity?.badInput ? NaN : control.value,
    ]
  );
}

/** Whether a control holds something other than what its markup gave it. */
export function differsFromMarkup(control: Control): boolean {
  if (isCustom(control)) return false;
  if (isBox(control)) return control.checked !== control.defaultChecked;
  const options = optionsOf(control);
  if (options) {
    const picksFirst = !control.multiple && control.size < 2 && !options.some((option) => option.defaultSelected);
    const first = picksFirst && options.find((option) => !option.disabled);
    return options.some((option) => option.selected !== (option.defaultSelected || option === first));
  }
  if (control.value === control.defaultValue) return !control.value && control.validity.badInput;
  if (control.type === "file") return !!control.value;
  // A browser tidies what it is given. A range without a value stands in the middle, or near 50 if its limits came later.
  const untouched = control.cloneNode() as Control;
  return [control.defaultValue, control.defaultValue || (control.type === "range" ? "50" : "")].every((given) => {
    untouched.value = given;
    return untouched.value !== control.value;
  });
}

/** Has a file control show these files, where the platform can. */
export function showFiles(control: Control, values: unknown[]): void {
  const files = values.filter((value) => value instanceof File);
  if (!files.length) control.value = "";
  else if (typeof DataTransfer === "function") {
    const transfer = new DataTransfer();
    for (const file of files) transfer.items.add(file as File);
    control.files = transfer.files;
  }
}

/** Sets an attribute, or removes it for a value that is empty or `false`. */
export function setAttribute(element: Element, name: string, value: string | boolean): void {
  if (!value) element.removeAttribute(name);
  else if (element.getAttribute(name) !== `${value}`) element.setAttribute(name, `${value}`);
}

/** Sorts elements into document order. */
export const inDocumentOrder = <Item extends Element>(elements: Iterable<Item>): Item[] =>
  [...elements].sort((a, b) => (a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1));

/** Whether an element has the focus, also inside a shadow root. */
export const hasFocus = (element: Element): boolean => (element.getRootNode() as Document).activeElement === element;

/** Runs `work` once React, Vue and mutation observers, which each take one microtask, have dealt with a change. */
export const afterRender = (work: () => void): void => queueMicrotask(() => queueMicrotask(work));
