import { elementOf, formOf, type FormApi } from "@reliant/dom";

/** Whether a submit goes to a function, after which React resets the form. React marks those in two ways. */
export function goesToReactAction({ target, submitter }: SubmitEvent): boolean {
  const form = target as Element;
  const action = submitter?.getAttribute("formaction") ?? form.getAttribute("action");
  if (action?.startsWith("javascript:")) return true;
  return !!submitter?.getAttribute("name")?.startsWith("$ACTION_") || !!form.querySelector('input[name^="$ACTION_"]');
}

/** The forms whose early submit has been noted. */
const notedForms = new WeakSet<object>();

/**
 * React's script in HTML from a server keeps a submit that comes before hydration, and React replays it afterwards
 * without an event. The reset that follows is React's too. `target` is a control that has just been hydrated.
 */
export function noteEarlySubmit({ setup, element }: FormApi, target: object): void {
  if (!setup.startedOnServer || notedForms.has(element)) return;
  const waiting = (globalThis.document as { $$reactFormReplay?: unknown[] } | undefined)?.$$reactFormReplay;
  const control = waiting && elementOf(target);
  if (!control || !waiting.includes(formOf(control))) return;
  notedForms.add(element);
  element.expectReset();
}
