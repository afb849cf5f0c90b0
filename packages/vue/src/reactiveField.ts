import { cached, writableField, type FieldApi } from "@reliant/dom";
import type { FieldState } from "@reliant/live";
import { computed, shallowReactive, type ComputedRef, type Ref } from "vue";
import { controlledProps, registeredProps } from "./fieldProps";
import type { ReliantField } from "./types";

/** A field as a reactive object. Whoever reads one part of `state` follows that part alone. */
export function reactiveField(field: Ref<FieldApi>, state: Ref<FieldState>, onServer: boolean): ReliantField {
  const parts = new Map<keyof FieldState, ComputedRef>();
  const readPart = (part: keyof FieldState): unknown =>
    cached(parts, part, () => computed(() => state.value[part])).value;
  const props = computed(() => registeredProps(field.value, onServer));
  const view = writableField(
    () => field.value,
    readPart,
    () => props.value,
    controlledProps,
  );
  return shallowReactive(view) as ReliantField;
}
