import { isEqual } from "@reliant/core/values";
import type { FieldIdentity, FieldState } from "@reliant/live";
import type { Control } from "../controls/control";
import { kindOf } from "../controls/kinds";
import { describeState, linkError } from "./aria";
import { lockAttributeOf, type LockAttribute } from "./lock";

/** Where a control comes from, which decides what its markup is worth. */
export interface ControlSource {
  /** Its markup is a copy of the store's value, and may be out of date. */
  readonly isPrefilled?: boolean;
  /** The page names and fills it by itself. When it is renamed or replaced, its value is copied into the store. */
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
  /** The attribute with which the form has locked the control. One that the page has set is left alone. */
  private lock: LockAttribute | undefined;
  private isDescribed = false;

  constructor(readonly control: Control) {}

  /** It has not yet been read or written. */
  get isNew(): boolean {
    return !this.shown;
  }

  /** The control has changed, with an event or without. */
  get hasUnreadInput(): boolean {
    return !isEqual(this.shown, kindOf(this.control).shown(this.control));
  }

  /** Whether it stands for the value that `isValue` tests for. */
  standsFor(isValue: (value: unknown) => boolean): boolean {
    return !this.isNew && isValue(this.value);
  }

  /** Notes that what the control shows now stands for `value`. */
  agree(value: unknown, isEntered: boolean): void {
    this.value = value;
    this.shown = kindOf(this.control).shown(this.control);
    this.isEntered = isEntered;
    if (isEntered) this.isUnable = false;
  }

  /** Gives the control its field's ARIA attributes and lock or, without a field, takes them away. */
  describe(field?: FieldState, errorId?: string): void {
    describeState(this.control, field);
    linkError(this.control, errorId, this.errorId);
    this.errorId = errorId;
    this.setLock(lockAttributeOf(this.control, field));
    this.isDescribed = true;
  }

  private setLock(lock: LockAttribute | undefined): void {
    const { control } = this;
    if (this.lock && this.lock !== lock) control.removeAttribute(this.lock);
    // HTML from a server has the form's lock already when the control is first bound.
    const isOwn = !!lock && (lock === this.lock || !this.isDescribed || !control.hasAttribute(lock));
    this.lock = isOwn ? lock : undefined;
    if (isOwn && !control.hasAttribute(lock)) control.setAttribute(lock, lock === "aria-readonly" ? "true" : "");
  }
}
