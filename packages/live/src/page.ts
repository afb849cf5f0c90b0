/** What a form may ask the page that shows it. */
export interface FormPage {
  /** The fields that have controls. */
  names(this: void): string[];
  /** A field's controls, and the outer elements of its controlled components. */
  elementsOf(this: void, name: string): Element[];
  /** Whether the person is in a text control that shows `value` for this field. */
  isTypingIn(this: void, name: string, value: unknown): boolean;
}
