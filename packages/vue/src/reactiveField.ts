import type { Bag } from "@reliant/core";
import type { ComponentForm, ControlAs } from "@reliant/dom";
import type { FieldState } from "@reliant/live";
import { shallowReactive, shallowRef } from "vue";
import type { FieldProps } from "./fieldProps";
import type { ReliantField } from "./types";

/** A reactive field, a way to point it at another name, and one to point it at none. */
export interface FollowedField {
  readonly field: ReliantField;
  follow(this: void, name: string): void;
  stop(this: void): void;
}

/** Makes a reactive field. Its listener reads nothing reactive, since it may run inside somebody's effect. */
export function reactiveField(form: ComponentForm, props: FieldProps, firstName: string): FollowedField {
  const { getField, subscribeField } = form.connected.model.store;
  let name = firstName;
  let state = getField(name);
  const entered = shallowRef(state.value);
  const bindings = (): object => ({ props: props.register(name), errorProps: form.errorProps(name) });
  const target = Object.assign({}, state, bindings(), {
    setValue: (value: unknown) => form.store.setValue(name, value),
    blur: () => form.store.blur(name),
    control: (as?: ControlAs) => props.control(field, as),
  });
  Object.defineProperty(target, "value", { get: () => entered.value, set: target.setValue });
  const field = shallowReactive(target) as unknown as ReliantField;

  function show(latest: FieldState): void {
    const before = state;
    state = latest;
    entered.value = latest.value;
    // A write through the proxy is slow, even where it changes nothing.
    for (const key of Object.keys(latest) as (keyof FieldState)[])
      if (key !== "value" && latest[key] !== before[key]) (field as unknown as Bag)[key] = latest[key];
  }

  let unsubscribe = subscribeField(name, show);
  function follow(next: string): void {
    unsubscribe();
    name = next;
    unsubscribe = subscribeField(name, show);
    Object.assign(field, bindings());
    show(getField(name));
  }
  return { field, follow, stop: () => unsubscribe() };
}
