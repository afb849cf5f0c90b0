import type { ComponentForm } from "./componentForm";
import type { FormElementApi } from "./types";
import { warnOfDroppedRefs } from "./warnings";

/** A DOM event, or a framework's wrapper of one. */
type AnyEvent = Partial<Event> & { nativeEvent?: Event };

/** Gives `handle` the DOM's own event. A wrapper keeps flags of its own, and routers go by those, so they are set too. */
export function withNativeEvent<Result>(event: AnyEvent | undefined, handle: (native: SubmitEvent) => Result): Result {
  const native = event?.nativeEvent;
  const result = handle((native ?? event) as SubmitEvent);
  if (native?.defaultPrevented) event!.preventDefault?.();
  if (native?.cancelBubble) event!.stopPropagation?.();
  return result;
}

/** What ties a component's `<form>` to its form. */
export function formElementApi(form: ComponentForm): FormElementApi {
  const { connected } = form;
  const handler = (isLast: boolean) => (event: AnyEvent) =>
    withNativeEvent(event, (native) => {
      const isSubmit = native.type === "submit";
      // React also passes up the events of another form, from a portal.
      if (isSubmit && event.target !== event.currentTarget) return;
      connected.forms.keep(event.currentTarget as HTMLFormElement);
      if (!isSubmit) return;
      warnOfDroppedRefs(connected, true);
      connected.submits.guard(native);
      if (isLast) connected.submits.handle(native);
    });
  return {
    attach: (element) => connected.forms.keep(element),
    onSubmit: handler(true),
    onCapture: handler(false),
    expectReset: () => connected.resets.expectAutomaticReset(new Event("submit")),
    // Until a script takes the submit, a browser would put the values, passwords too, into the address bar.
    markup: () => (form.options.onSubmit ? { method: "post" } : {}),
  };
}
