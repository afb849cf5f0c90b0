import { elementOf, focusedBeside } from "../form/focus";

/** The input among or inside `targets` that shows `text`, or else the focused one if that does. */
export function inputShowing(text: string, targets: readonly unknown[]): HTMLInputElement | undefined {
  const roots = targets.flatMap((target) => elementOf(target) ?? []);
  const inputs = [...roots.flatMap((root) => [root, ...root.querySelectorAll("input")]), focusedBeside(roots[0])];
  return (inputs as HTMLInputElement[]).find((input) => input?.localName === "input" && input.value === text);
}

/**
 * Keeps an input's text when it is given `sameAs`. A component that gets 1 for "1.", or nothing for "-", would
 * otherwise undo the key that was just typed. Gives the function that ends this.
 */
export function keepText(input: HTMLInputElement, sameAs: string): () => void {
  // React follows writes through a property of its own.
  const own = Object.getOwnPropertyDescriptor(input, "value");
  const inner = own ?? Object.getOwnPropertyDescriptor(Object.getPrototypeOf(input), "value")!;
  Object.defineProperty(input, "value", {
    ...inner,
    set: (text: unknown) => `${text ?? ""}` === sameAs || inner.set!.call(input, text),
  });
  return () => (own ? Object.defineProperty(input, "value", own) : Reflect.deleteProperty(input, "value"));
}
