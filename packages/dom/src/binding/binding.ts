import { isEqual } from "@reliant/core/values";
import type { FieldIdentity, FieldState } from "@reliant/live";
import type { Control } from "../controls/control";
import { kindOf } from "../controls/kinds";
import { describeState, linkError } from "./aria";

/** Where a control comes from, which decides what its markup is worth. */
export interface ControlSource {
  /** Its markup is a copy of the store's value, and may be out of date. */
  readonly isPrefilled?: boolean;
  /** The page names and fills it by itself, so what it shows when it is renamed or swapped in is news. */
  readonly isFoundByName?: boolean;
  /** Something around it keeps a copy of its value, and must be told when that is written. */
  readonly afterWrite?: (control: Control) => void;
}

/**
 * The owner of one control, which knows when the control and the store last agreed. Whichever of the two has changed
 * since then is right. It outlasts a change of name, so a row that moves keeps its text and its caret.
 */
export class Binding {
  source: ControlSource = {};
  /** The field that it stood for then, that field's value, and what the control showed. */
  identity: FieldIdentity | undefined;
  private value: unknown;
  private shown: unknown[] | undefined;
  /** The value came from the control, so the text is a person's own. */
  isEntered = false;
  /** The control could not show the value. */
  isUnable = false;
  /** What its markup gave a field that had no value. */
  markupValue: unknown;
  private errorId: string | undefined;

  constructor(readonly control: Control) {}

  /** It has not yet been read or written. */
  get isNew(): boolean {
    return !this.shown;
  }

  /** The control has changed, with an event or without. */
  get hasNews(): boolean {
    return !isEqual(this.shown, kindOf(this.control).shown(this.control));
  }

  standsFor(value: unknown): boolean {
    return !this.isNew && isEqual(this.value, value);
  }

  /** Notes that what the control shows now stands for `value`. */
  agree(value: unknown, isEntered: boolean): void {
    this.value = value;
    this.shown = kindOf(this.control).shown(this.control);
    this.isEntered = isEntered;
    if (isEntered) this.isUnable = false;
  }

  /** Gives the control its field's ARIA attributes or, without a field, takes them away. */
  describe(field?: FieldState, errorId?: string): void {
    describeState(this.control, field);
    linkError(this.control, errorId, this.errorId);
    this.errorId = errorId;
  }
}
