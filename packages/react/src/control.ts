import { anchorComponent, ariaProps, Controlled, isMoveInside, type ControlAs, type FormScope } from "@reliant/dom";
import type { FieldState } from "@reliant/live";
import { stableRef } from "./refs";
import type { ControlledProps } from "./types";

/** Gives a controlled component's props for a state of its field. */
export type PropsMaker = (field: FieldState) => ControlledProps;

/** The handlers and the ref are the same for good, and the props for as long as what they say is. */
export function controlledProps(scope: FormScope, name: string, as: ControlAs | undefined): PropsMaker {
  const { form } = scope;
  const { connected, store } = form;
  const controlled = new Controlled(() => form.modelFor(name), name, as);
  const members = {
    name,
    onChange: (given: unknown) => store.setValue(name, controlled.toStore(given)),
    // React's blur bubbles, so a group also hears of each move between its parts.
    onBlur(event?: unknown): void {
      if (!isMoveInside(event)) store.blur(name);
    },
    ref: stableRef(scope, (target) => anchorComponent(connected, name, () => [target]).stop),
  };
  let last: { props: ControlledProps; isInvalid: boolean } | undefined;
  return ({ value: stored, error }) => {
    const value = controlled.toShow(stored);
    if (!last || last.props.value !== value || last.isInvalid !== !!error) {
      const props = { ...members, value, ...ariaProps({ error }, form.errorId(name)) };
      last = { props, isInvalid: !!error };
    }
    return last.props;
  };
}
