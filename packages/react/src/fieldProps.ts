import type { Bag } from "@reliant/core/values";
import { cached, elementOf, type ComponentProps, type ControlAs, type FieldApi, type FormApi } from "@reliant/dom";
import type { FieldState } from "@reliant/live";
import { stableRef, type AnyRef } from "./refs";
import type { ControlledProps, ControlProps } from "./types";

interface Registered {
  readonly props: ControlProps;
  /** The props of a field that is locked in HTML from a server, until it is first unlocked. */
  locked?: { readonly props: ControlProps; readonly how: string };
}

const howLocked = ({ disabled, readOnly }: FieldState): string => `${disabled} ${readOnly}`;

function lockedProps(props: ControlProps, field: FieldApi, offered: unknown): Registered["locked"] {
  const { disabled, readonly: readOnly } = field.markup(offered).attributes;
  return (disabled ?? readOnly) && { props: { ...props, disabled, readOnly }, how: howLocked(field.read()) };
}

// Props are made when first asked for, and are then the same in every component.
const registered = new WeakMap<FieldApi, Map<unknown, Registered>>();
const controlled = new WeakMap<ComponentProps, ControlledProps>();
const controlRefs = new WeakMap<object, AnyRef>();

/** Hydration puts a text area's default back, over what was typed before it. Gives the function that undoes that. */
function rememberEarlyText(name: string): (element: Element | undefined) => void {
  const typed = new WeakMap<Element, string>();
  for (const area of globalThis.document?.getElementsByTagName("textarea") ?? [])
    if (area.name === name) typed.set(area, area.value);
  return (element) => {
    for (const area of (element ? [element, ...element.querySelectorAll("textarea")] : []) as HTMLTextAreaElement[]) {
      if (typed.has(area) && area.value === area.defaultValue) area.value = typed.get(area)!;
      typed.delete(area);
    }
  };
}

function newRegistered(api: FormApi, field: FieldApi, offered: unknown): Registered {
  const { startedOnServer } = api.setup;
  const { attributes, value, checked } = field.markup(offered);
  const isPrefilled = value !== undefined || !!checked;
  const restoreEarlyText = isPrefilled && startedOnServer ? rememberEarlyText(field.name) : undefined;
  const ref = stableRef(api, (target) => {
    restoreEarlyText?.(elementOf(target));
    return field.attach(() => [target], { isPrefilled });
  });
  const props: Bag = { name: field.name, ref };
  if (offered !== undefined) props.value = `${offered}`;
  if (value !== undefined) props.defaultValue = value;
  if (checked) props.defaultChecked = checked;
  if (!startedOnServer) return { props } as unknown as Registered;
  // In a browser the form sets these, and on the control itself rather than on a wrapper.
  const { disabled, readonly, ...aria } = attributes;
  const unlocked = { ...props, ...aria } as unknown as ControlProps;
  return { props: unlocked, locked: (disabled ?? readonly) && lockedProps(unlocked, field, offered) };
}

/** The props of a native control. They do not change, so React leaves the control alone, and the form owns it. */
export function registeredProps(
  api: FormApi,
  field: FieldApi,
  readState: () => FieldState,
  offered?: unknown,
): ControlProps {
  const byOffer = cached(registered, field, () => new Map<unknown, Registered>());
  const entry = cached(byOffer, offered, () => newRegistered(api, field, offered));
  // React would go on keeping clicks from a control whose props say that it is disabled.
  if (entry.locked && entry.locked.how !== howLocked(readState()))
    entry.locked = lockedProps(entry.props, field, offered);
  return (entry.locked ?? entry).props;
}

/** The props of a controlled component, for a state of its field. */
export function controlledProps(api: FormApi, field: FieldApi, state: FieldState, as?: ControlAs): ControlledProps {
  const control = field.control(as);
  const ref = cached(controlRefs, control, () => stableRef(api, (target) => control.attach(() => [target])));
  return cached(controlled, control.props(state), (props) => ({ ...props, ref }));
}
