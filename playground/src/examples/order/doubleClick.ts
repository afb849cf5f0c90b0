import { useRef, type MouseEvent } from "react";

/**
 * When a click removes a row, something else moves under the pointer. After `arm()`,
 * the rest of that double click neither presses it nor takes the focus.
 */
export function useDoubleClickGuard() {
  const isArmed = useRef(false);

  function guard(event: MouseEvent) {
    if (event.detail < 2) isArmed.current = false;
    if (!isArmed.current) return;
    event.preventDefault();
    event.stopPropagation();
  }

  return {
    arm: () => void (isArmed.current = true),
    props: { onMouseDownCapture: guard, onClickCapture: guard },
  };
}
