import type { ConnectedForm } from "../form/connectForm";
import { elementOf, focusedBeside } from "../form/focus";

/** The input among or inside `targets` that shows `text`, or else the focused one if that does. */
function inputShowing(text: string, targets: readonly unknown[]): HTMLInputElement | undefined {
  const roots = targets.flatMap((target) => elementOf(target) ?? []);
  const inputs = [...roots.flatMap((root) => [root, ...root.querySelectorAll("input")]), focusedBeside(roots[0])];
  return (inputs as HTMLInputElement[]).find((input) => input?.localName === "input" && input.value === text);
}

/** Has an input keep its text when it is given `ignored`. Gives the function that ends this. */
function ignoreWrites(input: HTMLInputElement, ignored: string): () => void {
  // React follows writes through a property of its own.
  const own = Object.getOwnPropertyDescriptor(input, "value");
  const inner = own ?? Object.getOwnPropertyDescriptor(Object.getPrototypeOf(input), "value")!;
  Object.defineProperty(input, "value", {
    ...inner,
    set: (text: unknown) => `${text ?? ""}` === ignored || inner.set!.call(input, text),
  });
  return () => (own ? Object.defineProperty(input, "value", own) : Reflect.deleteProperty(input, "value"));
}

/** Half a number, such as "1." or "-". */
export interface TypedNumber {
  readonly text: string;
  /** What the store is about to hold for it. */
  readonly stored: unknown;
  /** What the component is given for a value of the store. */
  toShow(stored: unknown): unknown;
}

/**
 * Keeps half a number in its input until the field has another value. A component that gets 1 for "1.", or `null` for
 * "-", would otherwise undo the key that was just typed. Gives the function that ends this sooner.
 */
export function keepText(form: ConnectedForm, name: string, typed: TypedNumber): (() => void) | undefined {
  const textFor = (stored: unknown): string => `${typed.toShow(stored) ?? ""}`;
  const shown = textFor(typed.stored);
  const input = shown !== typed.text && inputShowing(typed.text, form.targets.targetsOf(name));
  if (!input) return undefined;
  const unsubscribe = form.model.store.subscribeField(name, ({ value }) => {
    if (value === typed.stored) return;
    release();
    // The component may be given the same number as before, and so write nothing.
    input.value = textFor(value);
  });
  const stops = [ignoreWrites(input, shown), unsubscribe];
  const release = (): void => stops.splice(0).forEach((stop) => stop());
  return release;
}
