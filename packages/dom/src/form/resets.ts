import type { Bindings } from "../binding/bindings";
import { isControl, isCustom, type Control } from "../controls/control";
import { kindOf } from "../controls/kinds";
import { afterEvent, stopEvent } from "../events";

/** What a native reset needs of its form. */
export interface ResetHost {
  readonly bindings: Bindings;
  /** Starts the store again. */
  reset(): void;
  /** Whether a control that is not bound keeps its own value, rather than showing the store's. */
  isFree(control: Control): boolean;
  /** Hears that a submit has gone to an action, and then that the action has ended well. */
  noteAction(hasEnded: boolean): void;
  /** Whether a submit was kept from its action. */
  wasPrevented(submit: Event): boolean;
}

/** Marks a reset that one form has carried out, so that another in the same `<form>` follows it. */
const CARRIED_OUT = /* @__PURE__ */ Symbol("reset");

function resetElement(element: Element, host: ResetHost): void {
  if (element.localName === "output") (element as HTMLOutputElement).value = (element as Control).defaultValue;
  if (!isControl(element) || host.bindings.nameOf(element)) return;
  if (isCustom(element) || host.isFree(element)) kindOf(element).reset(element);
}

/**
 * Carries out the reset of a `<form>` in the browser's place. The browser would give every control the value in its
 * markup, which is not the store's initial value, and would do so after a framework has rendered the right one.
 */
export class Resets {
  /** The submits that have gone to an action, after which the framework resets the form by itself. */
  private actions: Event[] = [];
  private click: Event | undefined;

  constructor(private readonly host: ResetHost) {}

  expectAutomaticReset(submit: Event): void {
    this.actions.push(submit);
    if (!this.host.wasPrevented(submit)) this.host.noteAction(false);
    this.click = undefined;
  }

  noteClick(click: Event): void {
    if (this.actions.length && (click.target as Element).closest?.("[type=reset]")) this.click = click;
  }

  handle(event: Event & { [CARRIED_OUT]?: true }): void {
    if (this.isAutomatic()) {
      // Kits put their controls back when they hear of a reset, prevented or not.
      stopEvent(event);
      this.actions = [];
      // The framework is in the middle of a render. A reply with errors still comes with that render.
      queueMicrotask(() => this.host.noteAction(true));
      return;
    }
    const form = event.target as HTMLFormElement;
    afterEvent(event, () => {
      if (event.defaultPrevented && !event[CARRIED_OUT]) return;
      if (!event[CARRIED_OUT]) {
        event[CARRIED_OUT] = true;
        event.preventDefault();
        // `form.elements` could be a control of that name.
        const elements: Iterable<Element> = Reflect.get(HTMLFormElement.prototype, "elements", form);
        for (const element of elements) resetElement(element, this.host);
      }
      this.host.reset();
    });
  }

  private isAutomatic(): boolean {
    const isClicked = !!this.click && !this.click.defaultPrevented;
    this.click = undefined;
    this.actions = this.actions.filter((submit) => !this.host.wasPrevented(submit));
    return !isClicked && this.actions.length > 0;
  }
}
