import { formOf, isElement } from "../elements";
import { on } from "../events";
import type { ConnectedForm } from "./connectForm";
import type { Anchor } from "./fieldTargets";
import { elementOf, focusableIn, focusedBeside } from "./focus";
import { InvalidMark } from "./widgetAria";

/** Whether `next` is a part of a component. A list or a calendar that it has opened may be anywhere in the page. */
function isPartOf(root: Element, next: Element | null): boolean {
  const popup = next?.closest?.("[role=dialog], [role=listbox], [role=menu]");
  return root.contains(next) || (!!popup && !popup.contains(root));
}

function keepsFocus(root: Element, next: Element | null): boolean {
  return isPartOf(root, next) || root.matches("[aria-expanded=true]") || !!root.querySelector("[aria-expanded=true]");
}

/** Whether what a component gave its `onBlur` is only a move between its parts. It may give anything, or nothing. */
export function isMoveInside(blur: unknown): boolean {
  const { currentTarget, relatedTarget } = (blur ?? {}) as Partial<FocusEvent>;
  return isElement(currentTarget) && isElement(relatedTarget) && isPartOf(currentTarget, relatedTarget);
}

/** What outlasts a widget, whose handle a kit may make afresh on each render. */
export interface WidgetHost {
  /** The id of the element that shows the field's error. */
  errorId(): string | undefined;
  /** Where the focus last went for a handle that shows no element. */
  focused?: HTMLElement;
}

/** A component that is no native control, tied to a field. It takes the focus, says when it is left, and has ARIA. */
export class Widget {
  private readonly stops: (() => void)[];
  private stopsOfRoots: (() => void)[] = [];
  private observer: MutationObserver | undefined;
  private mark: InvalidMark | undefined;

  constructor(
    private readonly form: ConnectedForm,
    private readonly name: string,
    private readonly findGiven: Anchor,
    private readonly host: WidgetHost,
  ) {
    this.stops = [form.targets.anchor(name, this.findTargets), form.model.store.subscribeField(name, this.describe)];
    this.update();
  }

  /** Hears that its elements may have changed. */
  update(): void {
    const { form } = this;
    for (const stop of this.stopsOfRoots) stop();
    this.stopsOfRoots = this.roots().map((root) => {
      const owner = formOf(root);
      if (owner) form.forms.keep(owner);
      form.watchDocumentOf(root);
      // Not every kit says when the focus leaves it.
      return on(root, ["focusin", "focusout"], this);
    });
    this.describe();
  }

  detach(): void {
    for (const stop of [...this.stops, ...this.stopsOfRoots]) stop();
    this.observer?.disconnect();
    this.mark?.remove();
  }

  handleEvent(event: Event): void {
    if (event.type === "focusin") return this.describe();
    const next = (event as FocusEvent).relatedTarget as Element | null;
    if (!this.roots().some((root) => keepsFocus(root, next))) this.form.store.blur(this.name);
  }

  /** A handle that has only `focus` gives its element away by focusing it. */
  private readonly findTargets = (): unknown[] =>
    this.findGiven().map((target) => {
      if (elementOf(target)) return target;
      const { host } = this;
      const focus = (): void => {
        const before = focusedBeside(undefined);
        (target as HTMLElement).focus();
        if (focusedBeside(undefined) !== before) host.focused = focusedBeside(undefined);
        this.describe();
      };
      return { focus, $el: host.focused?.isConnected ? host.focused : undefined };
    });

  private roots(): HTMLElement[] {
    return this.findTargets().flatMap((target) => elementOf(target) ?? []);
  }

  /** Puts the error on the control that takes the focus, and again whenever the kit has rendered. */
  private readonly describe = (): void => {
    this.observer?.disconnect();
    const roots = this.form.model.shownErrors.has(this.name) ? this.roots() : [];
    const first = roots.map(focusableIn).find(Boolean);
    // A group may hand the focus on to one of its items.
    const focused = first && focusedBeside(first);
    const control = focused && first.contains(focused) ? focused : first;
    if (control !== this.mark?.control) {
      this.mark?.remove();
      this.mark = control && new InvalidMark(control);
    }
    if (!this.mark) return;
    this.mark.apply(this.host.errorId());
    this.observer ??= new MutationObserver(this.describe);
    const changes = { childList: true, subtree: true, attributeFilter: ["aria-invalid", "aria-describedby"] };
    for (const root of roots) this.observer.observe(root, changes);
  };
}
