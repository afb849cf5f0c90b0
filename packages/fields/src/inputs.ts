import { multipleTest } from "@reliant/core/values";
import type { FieldConstraints, FieldState } from "@reliant/live";
import type { ControlKind, InputProps } from "./types";

/** The attributes of a control that come from its field's type. */
export type TypeAttributes = Omit<InputProps, "id" | "aria-describedby">;

function numberAttributes({ min, max, step, integer }: FieldConstraints): TypeAttributes {
  // The keypads of these modes have no minus sign on some phones.
  const keypad = integer ? "numeric" : "decimal";
  const inputMode = Number(min) >= 0 ? keypad : undefined;
  // A browser counts its steps from `min`, and the schema from zero.
  const stride = step ?? (integer ? 1 : undefined);
  const isOnStep = !stride || (typeof min === "number" && multipleTest(stride)(min));
  return { type: "number", inputMode, min: isOnStep ? min : undefined, max, step: stride ?? "any" };
}

/** A date control takes no bound that has a time. */
const dayOnly = (bound: unknown): string | undefined => (/^\d{4}-\d\d-\d\d$/.test(`${bound}`) ? `${bound}` : undefined);

/** There is no `maxLength`, with which a browser would cut what is pasted without a word. */
export function typeAttributes(kind: ControlKind, field: FieldState): TypeAttributes {
  const { format, constraints } = field;
  switch (kind) {
    case "email":
    case "url":
      return { type: kind, inputMode: kind, autoComplete: kind };
    case "phone":
      return { type: "tel", inputMode: "tel", autoComplete: "tel" };
    case "number":
      return numberAttributes(constraints);
    case "boolean":
      return { type: "checkbox" };
    case "date":
      return { type: "date", min: dayOnly(constraints.min), max: dayOnly(constraints.max) };
    case "datetime":
      return { type: "datetime-local" };
    case "time":
      return { type: "time" };
    case "file":
    case "files":
      return { type: "file", accept: constraints.accept?.join(), multiple: kind === "files" };
    case "password":
      // Rules of strength, or a second entry, mean that one is being chosen. Any other secret may be old or new.
      return { type: "password", autoComplete: field.kind === "password" ? "new-password" : undefined };
    case "string":
    case "unknown":
      if (format === "text") return {};
      return { type: "text", autoComplete: format === "username" ? "username" : undefined };
    default:
      return {};
  }
}
