import type { FormPage } from "../page";

const isPassword = (element: Element | null | undefined): boolean => (element as HTMLInputElement)?.type === "password";

/** Finds the fields whose controls hide their text, whichever way those are bound. */
export class PasswordControls {
  private readonly observer: MutationObserver | undefined;

  constructor(
    private readonly page: FormPage | undefined,
    private readonly onFound: (name: string) => void,
  ) {
    if (!page || typeof MutationObserver === "undefined") return;
    // A control may become a password's later, or show its text before anything is typed.
    this.observer = new MutationObserver((records) => this.hear(records));
    this.observer.observe(document, { subtree: true, attributeFilter: ["type"], attributeOldValue: true });
  }

  lookAtAll(): void {
    this.hear(this.observer?.takeRecords() ?? []);
    for (const name of this.page?.names() ?? []) this.lookAt(name);
  }

  /** `value` is what the field holds. It tells that the control in use is the field's, if that is wired by hand. */
  lookAt(name: string, value?: unknown): void {
    const focused = globalThis.document?.activeElement as HTMLInputElement | null | undefined;
    const isInUse = isPassword(focused) && !!value && focused!.value === value;
    const hidesText = (element: Element): boolean => isPassword(element) || !!element.querySelector("[type=password]");
    if (isInUse || this.page?.elementsOf(name).some(hidesText)) this.onFound(name);
  }

  stop(): void {
    this.observer?.disconnect();
  }

  private hear(records: readonly MutationRecord[]): void {
    const toggled = records.filter(({ oldValue, target }) => oldValue === "password" || isPassword(target as Element));
    for (const name of toggled.length ? this.page!.names() : []) {
      const elements = this.page!.elementsOf(name);
      if (toggled.some(({ target }) => elements.some((element) => element.contains(target)))) this.onFound(name);
    }
  }
}
