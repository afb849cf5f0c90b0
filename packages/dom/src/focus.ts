import { afterRender, hasFocus, inDocumentOrder } from "./controls";

/** Focuses the first of these elements that can take the focus. */
export function focusFirst(elements: Iterable<HTMLElement>): void {
  inDocumentOrder(elements).some((element) => (element.focus(), hasFocus(element)));
}

/** Wraps a move of rows. A node that is moved loses the focus, and gets it back. */
export const keepingFocus =
  (move: (from: number, to: number) => void) =>
  (from: number, to: number): void => {
    const focused = globalThis.document?.activeElement as HTMLElement | null;
    move(from, to);
    if (focused) afterRender(() => document.activeElement === document.body && focused.focus());
  };
