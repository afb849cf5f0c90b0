import { isFormOfThisWindow } from "./elements";

/** A form's controls hide its members of the same name. */
function methodOf(target: EventTarget, name: "addEventListener" | "removeEventListener"): EventTarget[typeof name] {
  const hasOwnWay = !isFormOfThisWindow(target) && typeof target[name] === "function";
  return hasOwnWay ? target[name] : Element.prototype[name];
}

/** Adds a listener for these types of event, and gives the function that removes it. */
export function on(
  target: EventTarget,
  types: readonly string[],
  listener: EventListenerOrEventListenerObject,
  capture = true,
): () => void {
  for (const type of types) methodOf(target, "addEventListener").call(target, type, listener, capture);
  return () => {
    for (const type of types) methodOf(target, "removeEventListener").call(target, type, listener, capture);
  };
}

/**
 * Runs `work` when every other listener has had the event, and before its default action. Call it while capturing.
 * A listener added now is the last of its node, so the one on the node where the event ends is the last of all.
 */
export function afterEvent(event: Event, work: () => void): void {
  const path = event.bubbles ? event.composedPath() : [event.target!];
  const hear = (heard: Event): void => {
    if (heard === event && (event.cancelBubble || event.currentTarget === path[path.length - 1])) finish();
  };
  const stops = path.map((node) => on(node, [event.type], hear, false));
  // An event that is stopped on its way down, or stopped immediately, reaches none of them.
  const timer = setTimeout(finish);

  function finish(): void {
    clearTimeout(timer);
    for (const stop of stops) stop();
    work();
  }
}

/** Cancels an event, and keeps it from every listener that has not had it yet. */
export function stopEvent(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}
