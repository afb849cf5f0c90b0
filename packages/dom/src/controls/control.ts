import type { ValueType } from "@reliant/live";

/** Any control. Selects, text areas and custom elements have the part of this type that is used on them. */
export type Control = HTMLInputElement;

/** How one kind of control is read and written. */
export interface ControlKind {
  /** What it shows, as a form would send that. */
  shown(control: Control): unknown[];
  /** What it shows, as values of its field. */
  read?(control: Control, type: ValueType): unknown[];
  /** Has it show a value, and says whether it could. */
  write(control: Control, value: unknown, type: ValueType): boolean;
  /** What its markup says that it should show. */
  markup(control: Control): unknown[];
  /** Whether it shows something other than that. */
  differsFromMarkup(control: Control): boolean;
  /** Does what the reset of its form does. */
  reset(control: Control): void;
}

/** Whether an element is a custom one, defined or not. */
export const isCustom = (element: Element): boolean => element.localName.includes("-");

/** The property that says whether a box is ticked. What is filled in rather than ticked has none. */
export function tickOf(control: Element): "checked" | undefined {
  if (!isCustom(control)) return /^(checkbox|radio)$/.test((control as Control).type) ? "checked" : undefined;
  if ("checked" in control) return "checked";
  return typeof (control as HTMLOptionElement).selected === "boolean" ? ("selected" as "checked") : undefined;
}

/** Whether a control is ticked rather than filled in. */
export const isBox = (control: Element): boolean => !!tickOf(control);

/** Whether an element holds a value that a person enters. */
export function isControl(element: Element): element is Control {
  if (isCustom(element)) return "value" in element || isBox(element);
  const isButton = /^(submit|reset|button|image)$/.test((element as Control).type);
  return /^(input|select|textarea)$/.test(element.localName) && !isButton;
}

/** The element if it is a control, or else the controls inside it that stand for the field called `name`. */
export function controlsIn(element: Element, name: string): Control[] {
  if (isControl(element)) return [element];
  // Kits keep hidden twins of a control, to measure its text for example.
  const inside = [...element.querySelectorAll(":not([aria-hidden=true])")].filter(isControl);
  const named = inside.filter((control) => control.getAttribute("name") === name);
  if (inside.length) return named.length ? named : inside;
  // A custom element may get its `value` later.
  return isCustom(element) ? [element as Control] : [];
}
