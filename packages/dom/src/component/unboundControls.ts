import type { Control } from "../controls/control";
import { afterEvent } from "../events";
import type { ConnectedForm } from "../form/connectForm";
import { warnOfUnreadableControl } from "../warnings";

/**
 * Learns about the controls in a component's `<form>` that are not bound. One whose edit changes the store is wired by
 * hand. Any other keeps its own value, which is a mistake if it was meant for a field.
 */
export class UnboundControls {
  private readonly free = new WeakSet<Element>();
  /** The fields that `register` was asked for, and whose ref has never been attached. */
  private readonly expected = new Set<string>();
  private readonly accountedFor = new Set<string>();
  private hasFreeEdit = false;

  constructor(private readonly form: () => ConnectedForm) {}

  isFree(control: Control): boolean {
    return this.free.has(control);
  }

  expect(name: string): void {
    if (!this.accountedFor.has(name)) this.expected.add(name);
  }

  account(name: string): void {
    this.accountedFor.add(name);
    this.expected.delete(name);
  }

  hearInput(event: Event): void {
    const { model, bindings, targets } = this.form();
    const control = event.target as Control;
    if (bindings.nameOf(control)) return;
    const before = model.store.getState();
    afterEvent(event, () => {
      const { name } = control;
      // React hears of a tick with the click, which comes before this event.
      const isWired = model.store.getState() !== before || targets.isAnchored(name);
      if (isWired) this.free.delete(control);
      else this.free.add(control);
      this.hasFreeEdit ||= !isWired && !name;
      if (!isWired && this.expected.has(name)) this.warn(name);
    });
  }

  /** Warns of each registered field whose component has dropped the ref. Without a name to go by, only `atSubmit`. */
  warnOfDroppedRefs(atSubmit: boolean): void {
    const { forms, targets } = this.form();
    if (!this.expected.size) return;
    const named = forms.with().flatMap((form) => [...form.querySelectorAll("[name]")]);
    const names = new Set(named.map((element) => element.getAttribute("name")));
    for (const name of this.expected) {
      const isOnPage = names.has(name) || (atSubmit && this.hasFreeEdit);
      if (isOnPage && !targets.isAnchored(name)) this.warn(name);
    }
  }

  private warn(name: string): void {
    this.account(name);
    warnOfUnreadableControl(name);
  }
}
