import type { FieldState } from "@reliant/live";
import type { ConnectedForm } from "../form/connectForm";

/** The attributes that tie an element to a field without making it a control. */
export const markAttributes = ["data-error-for", "data-warning-for", "data-field"] as const;

/** One of those attributes. */
export type Mark = (typeof markAttributes)[number];

/** The elements nearest to a control that are marked with one of these names, within the control's own form. */
export function markedNear(control: Element, mark: Mark, names: string[]): Element[] {
  const form = control.closest("form");
  const selector = names.map((name) => `[${mark}=${JSON.stringify(name)}]`).join();
  for (let scope = control.parentNode; scope; scope = scope.parentNode) {
    const found = [...scope.querySelectorAll(selector)].filter((element) => element.closest("form") === form);
    if (found.length || scope === form) return found;
  }
  return [];
}

function show(element: Element, mark: Mark, field: FieldState): void {
  if (mark === "data-field") {
    element.toggleAttribute("hidden", !field.active);
    return;
  }
  const message = (mark === "data-error-for" ? field.error : field.warning) ?? "";
  if (element.textContent !== message) element.textContent = message;
}

/** The marked elements of one form. */
export class Marks {
  private readonly errorElements = new Map<string, Element>();
  private idCount = 0;

  errorId(name: string): string | undefined {
    return this.errorElements.get(name)?.id;
  }

  /** Has an element follow a field, and gives the function that stops it. */
  bind({ model, bindings }: ConnectedForm, element: Element, mark: Mark, name: string): () => void {
    if (mark !== "data-field" && !element.matches("[aria-live],[role]")) element.setAttribute("aria-live", "polite");
    if (mark === "data-error-for") {
      element.id ||= this.freeId(element);
      this.errorElements.set(name, element);
      bindings.fields.get(name)?.update();
    }
    let identity = model.identityOf(name);
    const update = (): void => {
      identity = model.identityOf(name);
      show(element, mark, model.store.getField(name));
    };
    update();
    // The element may be about to follow its row, and hiding it meanwhile would take the focus from inside it.
    const unsubscribe = model.store.subscribeField(name, () =>
      identity && identity !== model.identityOf(name) ? bindings.afterRows.add(update) : update(),
    );
    return () => {
      unsubscribe();
      bindings.afterRows.delete(update);
      if (mark === "data-error-for" && this.errorElements.get(name) === element) this.errorElements.delete(name);
    };
  }

  /** Another form may have given out ids too, also to elements that are not yet in the document. */
  private freeId(element: Element): string {
    this.idCount ||= Math.ceil(Math.random() * 1e9);
    const id = `reliant-error-${(this.idCount++).toString(36)}`;
    return element.ownerDocument.getElementById(id) ? this.freeId(element) : id;
  }
}
