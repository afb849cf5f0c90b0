// An error that appears between the press and the release of a button would move the button, and the click would miss.

/** What waits for the release, while a button is held down. */
let waiting: (() => void)[] | undefined;

// A tap sends mouse events too, and it is those that move the focus. A select's list swallows the release.
function onPress(event: Event): void {
  const due = waiting;
  const isPress = event.type === "mousedown" && !(event as MouseEvent).button;
  waiting = isPress && !(event.target as Element).closest?.("select") ? [] : undefined;
  due?.forEach((work) => work());
}

/** Starts following presses. The one listener serves every form of the document, and holds on to none. */
export function watchPresses(): void {
  for (const type of ["mousedown", "mouseup", "dragend", "keydown"]) document.addEventListener(type, onPress, true);
}

/** Runs `work` now or, during a press, once it is settled what the click lands on. */
export function afterPress(work: () => void): void {
  if (waiting) waiting.push(work);
  else work();
}
