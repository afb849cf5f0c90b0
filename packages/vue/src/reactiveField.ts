import { cached, fieldView, type ControlAs, type FieldApi } from "@reliant/dom";
import type { FieldState } from "@reliant/live";
import { computed, shallowReactive, type ComputedRef, type Ref } from "vue";
import { controlledProps, registeredProps } from "./fieldProps";
import type { ControlOptions, ReliantField } from "./types";

/** A field as a reactive object. Whoever reads one part of `state` follows that part alone. */
export function reactiveField(field: Ref<FieldApi>, state: Ref<FieldState>, onServer: boolean): ReliantField {
  const parts = new Map<keyof FieldState, ComputedRef>();
  const readPart = (part: keyof FieldState): unknown =>
    cached(parts, part, () => computed(() => state.value[part])).value;
  const props = computed(() => registeredProps(field.value, onServer));
  const members = {
    get value() {
      return readPart("value");
    },
    set value(value) {
      members.setValue(value);
    },
    get props() {
      return props.value;
    },
    get errorProps() {
      return field.value.members.errorProps;
    },
    setValue: (value: unknown) => field.value.members.setValue(value),
    blur: () => field.value.members.blur(),
    control: (how?: ControlAs | ControlOptions): object => controlledProps(field.value, view, how),
  };
  const view: FieldState = fieldView(state.value, readPart, members);
  return shallowReactive(view) as ReliantField;
}
