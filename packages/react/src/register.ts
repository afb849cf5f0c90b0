import type { Bag } from "@reliant/core";
import { accountForRef, isElement, Mount, serverMarkup, warnOfUnreadableControl, type FormScope } from "@reliant/dom";
import { stableRef } from "./refs";
import type { ControlProps } from "./types";

/** Hydration puts a text area's default back, over what was typed before it. Gives the function that undoes that. */
function rememberEarlyText(name: string): (element: Element) => void {
  const typed = new WeakMap<Element, string>();
  for (const area of globalThis.document?.getElementsByTagName("textarea") ?? [])
    if (area.name === name) typed.set(area, area.value);
  return (element) => {
    for (const area of [element, ...element.querySelectorAll("textarea")] as HTMLTextAreaElement[]) {
      if (typed.has(area) && area.value === area.defaultValue) area.value = typed.get(area)!;
      typed.delete(area);
    }
  };
}

function controlRef(scope: FormScope, name: string, isPrefilled: boolean): ControlProps["ref"] {
  const { form } = scope;
  const restoreEarlyText = isPrefilled && form.setup.startedOnServer ? rememberEarlyText(name) : undefined;
  const mounts = new WeakMap<object, Mount>();
  const ref = stableRef(scope, (target) => {
    accountForRef(form.connected, name);
    if (!isElement(target)) {
      warnOfUnreadableControl(name);
      return () => {};
    }
    restoreEarlyText?.(target);
    const mount = new Mount(form.connected, name, { isPrefilled }, () => [target]);
    mounts.set(target, mount);
    return () => {
      mounts.delete(target);
      mount.stop();
    };
  });
  return (element) => {
    // The element may have stood for another field since this ref last had it.
    if (element) mounts.get(element)?.scan();
    ref(element);
  };
}

/** The props of a native control. They are made once, so React leaves the control alone, and its binding owns it. */
export function registeredProps(scope: FormScope, name: string, offered: unknown): ControlProps {
  const { form } = scope;
  const { aria, value, checked } = serverMarkup(form.modelFor(name), name, offered);
  const props: Bag = { name, ref: controlRef(scope, name, value !== undefined || !!checked) };
  if (offered !== undefined) props.value = `${offered}`;
  if (value !== undefined) props.defaultValue = value;
  if (checked) props.defaultChecked = checked;
  // In a browser the binding sets these, and on the control itself rather than on a wrapper.
  if (form.setup.startedOnServer) Object.assign(props, aria);
  return props as unknown as ControlProps;
}
