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

/**
 * Has a widget's control say that it is invalid, and can take back what it has added. It writes only what is missing,
 * since two fields may share a control, and each hears of the other's writes.
 */
export class InvalidMark {
  /** What `aria-invalid` was before it was last set here. */
  private before: string | false | undefined;
  private addedId: string | undefined;

  constructor(readonly control: HTMLElement) {}

  apply(errorId: string | undefined): void {
    const { control } = this;
    const invalid = control.getAttribute("aria-invalid");
    if (invalid !== "true") this.before = invalid ?? false;
    setAttribute(control, "aria-invalid", true);
    if (!errorId) return;
    if (!describedBy(control).includes(errorId)) {
      linkError(control as HTMLInputElement, errorId, this.addedId);
      this.addedId = errorId;
    }
    clearWrapper(control, errorId);
  }

  remove(): void {
    const { control, before } = this;
    // A kit that has written the attribute since then is right.
    if (before !== undefined && control.getAttribute("aria-invalid") === "true")
      setAttribute(control, "aria-invalid", before);
    linkError(control as HTMLInputElement, undefined, this.addedId);
  }
}
