import type { FormChange } from "reliant-type";

/** What one keystroke took. */
export interface Keystroke {
  readonly milliseconds: number;
  readonly checked: number;
  readonly rendered: number;
}

/** Each component of the form adds one when it has rendered. */
export interface RenderCount {
  count: number;
}

/**
 * Times each `input` event from its start at the window until it is back there and its microtasks have run. By then
 * the form has checked the value, and React has written to the DOM. Gives the function that stops watching.
 */
export function watchKeystrokes(
  subscribe: (listener: (state: unknown, change: FormChange) => void) => () => void,
  renders: RenderCount,
  report: (keystroke: Keystroke) => void,
): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  let began = 0;
  let checked = 0;

  function begin(): void {
    checked = renders.count = 0;
    began = performance.now();
  }

  function end(): void {
    const milliseconds = performance.now() - began;
    // Other controls of the page fire this event too, and so does text that is still being composed.
    if (checked) report({ milliseconds, checked, rendered: renders.count });
  }

  addEventListener("input", begin, { capture: true, signal });
  // The form reads a control when every listener has had the event, so this one is added later still.
  const awaitEnd = (): void => addEventListener("input", () => queueMicrotask(end), { once: true, signal });
  document.addEventListener("input", awaitEnd, { signal });
  const unsubscribe = subscribe((_state, change) => (checked += change.checked.length));
  return () => {
    listening.abort();
    unsubscribe();
  };
}
