import { linkError } from "../binding/aria";
import { setAttribute } from "../elements";

const describedBy = (element: Element): string[] => element.getAttribute("aria-describedby")?.split(/\s+/) ?? [];

/** Takes the error from a plain element around `control`, where a kit has put it and no screen reader looks. */
function clearWrapper(control: Element, errorId: string): void {
  const wrapper = control.parentElement?.closest("[aria-invalid=true]:not([role], fieldset)");
  if (!wrapper || !describedBy(wrapper).includes(errorId)) return;
  wrapper.removeAttribute("aria-invalid");
  linkError(wrapper as HTMLInputElement, undefined, errorId);
}

/** Has a widget's control say that it is invalid, if it does not yet. Gives the function that takes that back. */
export function markInvalid(control: HTMLElement, errorId: string | undefined): () => void {
  const before = control.getAttribute("aria-invalid");
  const addedId = errorId && !describedBy(control).includes(errorId) ? errorId : undefined;
  setAttribute(control, "aria-invalid", true);
  linkError(control as HTMLInputElement, addedId, undefined);
  if (errorId) clearWrapper(control, errorId);
  return () => {
    // A kit that has written the attribute since then is right.
    if (before !== "true" && control.getAttribute("aria-invalid") === "true")
      setAttribute(control, "aria-invalid", before ?? false);
    linkError(control as HTMLInputElement, undefined, addedId);
  };
}
