import type { Bag } from "@reliant/core";
import { afterRender, ComponentPage, controlsIn, hasAction } from "@reliant/dom";
import type { Path } from "@reliant/live";
import type { SyntheticEvent } from "react";
import type { ControlProps, FormProps } from "./types";

/** A page whose controls come and go by refs, and whose `<form>` may have a React action. */
export class ReactPage extends ComponentPage {
  private readonly registered = new Map<string, ControlProps>();
  /** The submits that have gone to an action. React resets the form when they are done. */
  private readonly actions = new Set<Event>();
  /** Hydration puts a text area's default back, over what was typed before it. */
  private readonly typedEarly = new WeakMap<Element, string>();
  private isResetClicked = false;

  readonly formProps: FormProps = {
    noValidate: true,
    onSubmit: ({ nativeEvent, target, currentTarget }) => {
      // React also passes up the submit of another form, from a portal.
      if (target !== currentTarget) return;
      this.expectReset(nativeEvent as SubmitEvent);
      this.onSubmit(nativeEvent as SubmitEvent);
    },
    onResetCapture: ({ nativeEvent, target, currentTarget }) => target === currentTarget && this.onReset(nativeEvent),
  };

  /** The props stay the same, so React leaves the control alone, and the page keeps it up to date. */
  register(path: Path, offered?: unknown): ControlProps {
    const name = this.nameOf(path);
    const key = offered === undefined ? name : `${name}\0${offered}`;
    let props = this.registered.get(key);
    if (!props) {
      const { aria, value, checked } = this.markup(name, offered);
      const fresh: Bag = { name, ref: this.refFor(name, value !== undefined || checked) };
      if (offered !== undefined) fresh.value = `${offered}`;
      if (value !== undefined) fresh.defaultValue = value;
      if (checked) fresh.defaultChecked = checked;
      props = Object.assign(fresh, aria) as unknown as ControlProps;
      this.registered.set(key, props);
    }
    return props;
  }

  override handleEvent(event: Event): void {
    if (event.type === "submit") this.expectReset(event as SubmitEvent);
    else if (event.type === "click") this.isResetClicked = !!(event.target as Element).closest?.("[type=reset]");
    else super.handleEvent(event);
  }

  override onReset(event: Event): void {
    if (!this.actions.size || this.isResetClicked) super.onReset(event);
    else {
      event.preventDefault();
      this.actions.clear();
    }
  }

  protected override prevent(event: Event | SyntheticEvent): void {
    super.prevent(event);
    this.actions.delete((event as SyntheticEvent).nativeEvent ?? event);
  }

  private expectReset(event: SubmitEvent): void {
    if (!hasAction(event)) return;
    this.actions.add(event);
    this.isResetClicked = false;
    (event.target as Element).addEventListener("click", this);
  }

  private refFor(name: string, prefilled: boolean | undefined): ControlProps["ref"] {
    const { typedEarly } = this;
    let bound: [element: Element, unbind: () => void][] = [];
    if (prefilled && this.startedOnServer)
      for (const area of globalThis.document?.getElementsByTagName("textarea") ?? [])
        if (area.name === name) typedEarly.set(area, area.value);
    return (element) => {
      const area = element as HTMLTextAreaElement;
      if (typedEarly.has(area) && area.value === area.defaultValue) area.value = typedEarly.get(area)!;
      typedEarly.delete(area);
      if (element?.nodeType) {
        bound = bound.filter(([other]) => other !== element);
        bound.push([element, this.bind(name, controlsIn(element), prefilled)]);
      } else if (bound.length < 2) bound.pop()?.[1]();
      // React does not say which of the elements that share a ref has gone.
      else afterRender(() => (bound = bound.filter(([one, unbind]) => one.isConnected || unbind())));
    };
  }
}
