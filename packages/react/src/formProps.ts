import { passOutcome, type ComponentForm } from "@reliant/dom";
import type { SyntheticEvent } from "react";
import type { FormProps } from "./types";

/** Whether a submit goes to a function, after which React resets the form. React marks those in two ways. */
export function goesToReactAction({ target, submitter }: SubmitEvent): boolean {
  const form = target as Element;
  const action = submitter?.getAttribute("formaction") ?? form.getAttribute("action");
  if (action?.startsWith("javascript:")) return true;
  return !!submitter?.getAttribute("name")?.startsWith("$ACTION_") || !!form.querySelector('input[name^="$ACTION_"]');
}

/** The props of a component's `<form>`. They have no `ref`, so that the element may have its own. */
export function formPropsOf(form: ComponentForm): FormProps {
  const handler =
    (handle?: (event: SubmitEvent) => void) =>
    (event: SyntheticEvent): void => {
      const { nativeEvent, target, currentTarget } = event;
      // React also passes up the events of another form, from a portal.
      if (nativeEvent.type === "submit" && target !== currentTarget) return;
      form.capture(nativeEvent, currentTarget as HTMLFormElement);
      handle?.(nativeEvent as SubmitEvent);
      passOutcome(nativeEvent, event);
    };
  const capture = handler();
  return {
    noValidate: true,
    onSubmit: handler((event) => form.connected.submits.handle(event)),
    onSubmitCapture: capture,
    onResetCapture: capture,
    onInputCapture: capture,
  };
}
