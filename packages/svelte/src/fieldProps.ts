import { cached, type ControlApi, type ControlAs, type FieldApi } from "@reliant/dom";
import type { FieldState } from "@reliant/live";
import type { Attachment } from "svelte/attachments";
import { attachment, FIELD, isOnServer } from "./attachments";
import type { ControlledProps, ControlProps } from "./types";

const registered = new WeakMap<FieldApi, Map<unknown, ControlProps>>();
const controlAttachments = new WeakMap<ControlApi, Attachment>();

function serverProps(field: FieldApi, offered: unknown): object {
  const { attributes, value, checked } = field.markup(offered);
  return { ...attributes, defaultValue: value, defaultChecked: checked };
}

function browserProps(field: FieldApi): object {
  // By then Svelte has run the attachment, unless a component has dropped it.
  queueMicrotask(() => field.expectAttach());
  return {
    // With this key, hydration leaves the server's markup, by which the form knows what was entered before it.
    defaultChecked: undefined,
    [FIELD]: attachment((element) => {
      const attached = field.attach(() => [element], { isPrefilled: field.read().value !== undefined });
      return () => attached.detach();
    }),
  };
}

/** The props of a native control. In a browser they never change, so Svelte leaves the control to the form. */
export function registeredProps(field: FieldApi, offered?: unknown): ControlProps {
  const own = { name: field.name, ...(offered !== undefined && { value: `${offered}` }) };
  if (isOnServer()) return { ...own, ...serverProps(field, offered) };
  const byOffer = cached(registered, field, () => new Map());
  return cached(byOffer, offered, () => ({ ...own, ...browserProps(field) }));
}

/** The props of a controlled component. A template that calls this follows what it reads of `state`. */
export function controlledProps(field: FieldApi, state: FieldState, as?: ControlAs): ControlledProps {
  const control = field.control(as);
  const { onChange, onBlur, readOnly, ...others } = control.props(state);
  function attach(element: Element): () => void {
    const attached = control.attach(() => [element]);
    // A component may hand its props to a native control, and bind only its own copy of the value. What is typed
    // into a combobox is a search, and not the value.
    const isNative = element.matches("textarea, select, input:not([role=combobox])");
    if (isNative) element.addEventListener("input", onChange, true);
    return () => {
      element.removeEventListener("input", onChange, true);
      attached.detach();
    };
  }
  const attached = cached(controlAttachments, control, () => attachment(attach));
  return { ...others, ...(readOnly && { readonly: true }), onValueChange: onChange, onblur: onBlur, [FIELD]: attached };
}
