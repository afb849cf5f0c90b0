import { on } from "../events";

const formEvents = ["submit", "reset", "formdata", "input", "click"];

/** The `<form>` elements that a form's controls are in. Their events go to one listener, before the page's own. */
export class FormElements {
  private readonly known = new Map<HTMLFormElement, { uses: number; stop: () => void }>();
  private readonly kept = new Map<HTMLFormElement, () => void>();

  constructor(private readonly listener: (event: Event) => void) {}

  /** All of them, and one more. */
  with(another?: Element): Element[] {
    return [...new Set([...(another ? [another] : []), ...this.known.keys()])];
  }

  /** Listens to a `<form>` until the function that it gives is called. */
  use(form: HTMLFormElement): () => void {
    const entry = this.known.get(form) ?? { uses: 0, stop: this.start(form) };
    this.known.set(form, entry);
    entry.uses++;
    return () => {
      if (--entry.uses) return;
      this.known.delete(form);
      entry.stop();
    };
  }

  /** Listens to a `<form>` for as long as it is on the page. */
  keep(form: HTMLFormElement): void {
    if (this.kept.has(form)) return;
    this.release((other) => !other.isConnected);
    this.kept.set(form, this.use(form));
  }

  /** Stops listening to those that were kept. */
  release(which: (form: HTMLFormElement) => boolean = () => true): void {
    for (const [form, leave] of this.kept) {
      if (!which(form)) continue;
      this.kept.delete(form);
      leave();
    }
  }

  private start(form: HTMLFormElement): () => void {
    const { noValidate } = form;
    // The browser's own checks would stop a submit before the schema saw it.
    form.noValidate = true;
    const stopListening = on(form, formEvents, this.listener);
    return () => {
      form.noValidate = noValidate;
      stopListening();
    };
  }
}
