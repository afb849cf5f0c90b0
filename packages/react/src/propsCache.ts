import { scopeOf, type ComponentForm, type ControlAs, type FormScope } from "@reliant/dom";
import { controlledProps, type PropsMaker } from "./control";
import { formPropsOf } from "./formProps";
import { registeredProps } from "./register";
import type { ControlProps, FormProps } from "./types";

/** The props of one form. Each is made when first asked for, and is then the same in every component. */
export class PropsCache {
  readonly formProps: FormProps;
  private readonly registered = new Map<string, ControlProps>();
  private readonly controlled = new Map<string, PropsMaker>();

  constructor(private readonly scope: FormScope) {
    this.formProps = formPropsOf(scope.form);
  }

  register(name: string, offered?: unknown): ControlProps {
    const key = offered === undefined ? name : `${name}\0${offered}`;
    if (!this.registered.has(key)) this.registered.set(key, registeredProps(this.scope, name, offered));
    return this.registered.get(key)!;
  }

  control(name: string, as: ControlAs | undefined): PropsMaker {
    const key = `${name}\0${as}`;
    if (!this.controlled.has(key)) this.controlled.set(key, controlledProps(this.scope, name, as));
    return this.controlled.get(key)!;
  }
}

const caches = new WeakMap<ComponentForm, PropsCache>();

/** The props of the form that a scope is in. */
export function propsOf({ form }: FormScope): PropsCache {
  if (!caches.has(form)) caches.set(form, new PropsCache(scopeOf(form.store)));
  return caches.get(form)!;
}
