import type { ValueType } from "@reliant/live";
import { isCustom, tickOf, type Control, type ControlKind } from "./control";

/** Whether a box says yes or no, rather than offering a value. */
export const isFlag = (box: Control, type: ValueType): boolean =>
  box.type !== "radio" &&
  !type.isList &&
  (type.mayBe("boolean") || typeof type.convert(box.value ?? "on") === "boolean");

const isTicked = (box: Control): boolean => !!box[tickOf(box)!];

const shown = (box: Control): unknown[] => (isTicked(box) ? [box.value ?? "on"] : []);

/** A checkbox, a radio, or a custom element that is ticked. */
export const box: ControlKind = {
  shown,
  read: (control, type) => (isFlag(control, type) ? [isTicked(control)] : shown(control)),
  write(control, value, type) {
    control[tickOf(control)!] = type.includes(value, isFlag(control, type) || control.value);
    // A value whose box is not on the page has not been unticked.
    return true;
  },
  markup: (control) => (control.hasAttribute(tickOf(control)!) ? [control.value] : []),
  differsFromMarkup: (control) => !isCustom(control) && control.checked !== control.defaultChecked,
  reset(control) {
    control[tickOf(control)!] = control.hasAttribute(tickOf(control)!);
  },
};
