import { afterRender, ComponentPage, controlsIn, hasAction } from "@reliant/dom";
import type { Path } from "@reliant/live";
import type { SyntheticEvent } from "react";
import type { ControlProps, FormProps } from "./types";

/** A page whose controls come and go by refs, and whose `<form>` may have a React action. */
export class ReactPage extends ComponentPage {
  private readonly registered = new Map<string, ControlProps>();
  /** The submits that have gone to an action. React resets the form when they are done. */
  private readonly actions = new Set<Event>();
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
      props = {
        name,
        ref: this.refFor(name, value !== undefined || checked),
        ...aria,
        ...(offered !== undefined && { value: `${offered}` }),
        ...(value !== undefined && { defaultValue: value }),
        ...(checked && { defaultChecked: checked }),
      };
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
    const bound = new Map<Element, () => void>();
    // Hydration puts a text area's default back, over what was typed before it.
    const typed = new WeakMap<Element, string>();
    for (const area of (prefilled && globalThis.document?.getElementsByTagName("textarea")) || [])
      if (area.name === name) typed.set(area, area.value);
    const release = (isGone: (element: Element) => boolean): void =>
      bound.forEach((unbind, element) => isGone(element) && bound.delete(element) && unbind());
    return (element) => {
      const area = element as HTMLTextAreaElement;
      if (typed.has(area) && area.value === area.defaultValue) area.value = typed.get(area)!;
      typed.delete(area);
      if (element?.nodeType) bound.set(element, this.bind(name, controlsIn(element), prefilled));
      else if (bound.size < 2) release(() => true);
      // React does not say which of the elements that share a ref has gone.
      else afterRender(() => release(({ isConnected }) => !isConnected));
    };
  }
}
