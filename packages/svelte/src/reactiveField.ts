import { cached, fieldView, type ControlAs, type FieldApi } from "@reliant/dom";
import type { FieldState } from "@reliant/live";
import { controlledProps, registeredProps } from "./fieldProps";
import { followParts } from "./follow";
import type { ReliantField } from "./types";

const readers = new WeakMap<FieldApi, (part: keyof FieldState) => unknown>();

/** The field that `getField` gives, as a reactive object. Whoever reads one part follows that part alone. */
export function reactiveField(getField: () => FieldApi): ReliantField {
  const readPart = (part: keyof FieldState): unknown => cached(readers, getField(), followParts<FieldState>)(part);
  const members = {
    get value() {
      return readPart("value");
    },
    set value(value) {
      members.setValue(value);
    },
    get props() {
      return registeredProps(getField());
    },
    get errorProps() {
      return getField().members.errorProps;
    },
    setValue: (value: unknown) => getField().members.setValue(value),
    blur: () => getField().members.blur(),
    control: (as?: ControlAs): object => controlledProps(getField(), view, as),
  };
  const view: FieldState = fieldView(getField().read(), readPart, members);
  return view as ReliantField;
}
