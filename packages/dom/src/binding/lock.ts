import type { FieldState } from "@reliant/live";
import { isCustom, type Control } from "../controls/control";

/** The attribute that locks a control. */
export type LockAttribute = "disabled" | "readonly" | "aria-readonly";

/** Whether a person may not edit this field. */
export const isLocked = ({ disabled, readOnly }: FieldState): boolean => disabled || readOnly;

/** HTML gives these no `readonly`. They keep the focus and their place in a post, and their edits are taken back. */
const ignoresReadOnly = (control: Control): boolean =>
  !isCustom(control) && /^(checkbox|radio|range|color|file|select-)/.test(control.type);

/** The attribute that a field's state gives one of its controls, if any. */
export function lockAttributeOf(control: Control, field: FieldState | undefined): LockAttribute | undefined {
  if (!field || !isLocked(field) || control.type === "hidden") return undefined;
  if (field.disabled) return "disabled";
  if (!ignoresReadOnly(control)) return "readonly";
  // ARIA has that state only for some roles. Any other control is disabled, and its value is posted all the same.
  return /^(checkbox|range|select-)/.test(control.type) ? "aria-readonly" : "disabled";
}
