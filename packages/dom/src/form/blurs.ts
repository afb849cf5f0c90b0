import type { FormModel } from "@reliant/live";
import { on } from "../events";

/** Follows the mouse button. A document holds on to this, so it knows nothing of a form between two presses. */
class Presses {
  /** What waits for the release, while the button is down. */
  waiting: (() => void)[] | undefined;
  private readonly documents = new Map<Document, (() => void) | undefined>();
  private isListening = false;

  watch(document: Document): void {
    if (this.documents.get(document)) return;
    // A tap sends mouse events too, and it is those that move the focus.
    const stop = this.isListening ? on(document, ["mousedown", "mouseup", "dragend", "keydown"], this) : undefined;
    this.documents.set(document, stop);
  }

  setListening(isListening: boolean): void {
    this.isListening = isListening;
    this.waiting = undefined;
    for (const [document, stop] of this.documents) {
      stop?.();
      this.documents.set(document, undefined);
      this.watch(document);
    }
  }

  handleEvent(event: Event): void {
    const due = this.waiting ?? [];
    // A select's list swallows the release, and a script's press need have none.
    const isPress = event.type === "mousedown" && event.isTrusted && !(event as MouseEvent).button;
    this.waiting = isPress && !(event.target as Element).closest?.("select") ? [] : undefined;
    for (const work of due) work();
  }
}

/** Decides when the store hears that a field was left. */
export class Blurs {
  readonly presses = new Presses();
  /** The focus is leaving the element that had it when the form was reset. */
  private isLeavingAfterReset = false;
  private stopWatchingFocus: (() => void) | undefined;

  constructor(private readonly model: FormModel) {}

  blur(name: string): void {
    const { model, presses } = this;
    // Nobody has come to this field since the form started again, so nobody has skipped it.
    if (this.isLeavingAfterReset && !model.isEdited(name)) return;
    // An error that appeared between the press and the release would move the button, and the click would miss.
    if (presses.waiting) presses.waiting.push(() => model.store.blur(name));
    else model.store.blur(name);
  }

  /** Notes that the form has started again while `focused` had the focus. */
  noteReset(focused: Element | undefined): void {
    this.presses.waiting?.splice(0);
    this.stopWatchingFocus?.();
    // The document hears of it before the control's own listener does.
    this.stopWatchingFocus =
      focused && on(focused.ownerDocument, ["blur", "focus"], (event) => this.hearOfFocus(event, focused));
  }

  private hearOfFocus({ type, target }: Event, focused: Element): void {
    this.stopWatchingFocus!();
    this.stopWatchingFocus = undefined;
    if (type !== "blur" || target !== focused) return;
    this.isLeavingAfterReset = true;
    const stop = on(focused.ownerDocument, ["focusin"], () => end());
    const end = (): void => {
      this.isLeavingAfterReset = false;
      stop();
    };
    setTimeout(end);
  }
}
