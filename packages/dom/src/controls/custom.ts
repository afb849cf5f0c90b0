import { copy, isData } from "@reliant/core/values";
import type { ControlKind } from "./control";
import { textOf } from "./text";

/** A custom element with a `value`. Nothing else of it is read, since before its first render that may throw. */
export const custom: ControlKind = {
  // It may change a list in place.
  shown: (control) => [copy(control.value)],
  write(control, value, type) {
    const holdsText = typeof control.value === "string" && !isData(value);
    const given = holdsText ? textOf(value, type, control.type ?? "text") : copy(value);
    (control as { value: unknown }).value = given ?? (type.isList ? [] : null);
    // It may take its time, so what it holds just now proves nothing.
    return true;
  },
  markup: (control) => (control.getAttribute("value") ? [control.getAttribute("value")] : []),
  differsFromMarkup: () => false,
  reset: (control) => (control as { formResetCallback?: () => void }).formResetCallback?.(),
};
