import type { Control } from "../controls/control";
import { afterEvent } from "../events";
import type { ConnectedForm } from "../form/connectForm";
import { warnOfFreeEdit } from "./warnings";

/**
 * Hears of an edit in a component's `<form>`, and learns from it about a control that is not bound. One whose edit
 * changes the store is wired by hand. Any other keeps its own value, and is put in `free`.
 */
export function learnFromInput(form: ConnectedForm, event: Event, free: WeakSet<Element>): void {
  const { model, bindings, targets } = form;
  const control = event.target as Control;
  if (bindings.nameOf(control)) return;
  const before = model.store.getState();
  afterEvent(event, () => {
    // React hears of a tick with the click, which comes before this event.
    const isWired = model.store.getState() !== before || targets.isAnchored(control.name);
    if (isWired) free.delete(control);
    else {
      free.add(control);
      warnOfFreeEdit(form, control.name);
    }
  });
}
