import type { FieldState } from "@reliant/live";
import { isBox, type Control } from "../controls/control";
import { setAttribute } from "../elements";

/** ARIA has no required radio and no state for what is hidden, and no single box of a group is required. */
const mayBeRequired = (control: Control, field: FieldState): boolean =>
  !/^(radio|hidden|range)$/.test(control.type) && !(field.kind === "array" && isBox(control));

/** Has a control say whether it is invalid and required. Without a field, it says neither. */
export function describeState(control: Control, field: FieldState | undefined): void {
  setAttribute(control, "aria-invalid", !!field?.error && control.type !== "hidden");
  setAttribute(control, "aria-required", !!field?.required && mayBeRequired(control, field));
}

/** Points a control at its error's element in place of the last one, and leaves its other descriptions alone. */
export function linkError(control: Control, id: string | undefined, lastId: string | undefined): void {
  if (!id && !lastId) return;
  const ids = (control.getAttribute("aria-describedby") ?? "").split(/\s+/);
  const kept = ids.filter((one) => one && (one !== lastId || one === id));
  if (id && !kept.includes(id)) kept.push(id);
  setAttribute(control, "aria-describedby", kept.join(" "));
}
