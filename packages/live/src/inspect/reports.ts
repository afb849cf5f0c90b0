// What an inspector says about a form. Every value is text already, and no text holds a secret.

/** An issue, or a check whose result is still to come. The form's own has the name `""`. */
export interface Obstacle {
  readonly name: string;
  readonly message: string;
  readonly kind: "shownIssue" | "unshownIssue" | "serverIssue" | "pendingCheck" | "unstartedCheck";
}

/** One line of the list of fields. */
export interface FieldSummary {
  readonly name: string;
  readonly value: string;
  readonly active: boolean;
  /** Unknown where only a check that may be async could tell. */
  readonly required: boolean | undefined;
  readonly dirty: boolean;
  readonly validating: boolean;
  readonly hasConflict: boolean;
  /** The first issue, shown or not. */
  readonly error: string | undefined;
}

/** A condition that decides what a field is. */
export interface ConditionReport {
  /** The field that has the condition: the one asked about, or a group around it. */
  readonly name: string;
  readonly source: string;
  /** The tag of a union is not met or unmet: it picks a member. */
  readonly isMet: boolean | undefined;
  readonly values: readonly { readonly name: string; readonly value: string }[];
}

/** Why a field is active, required or dirty. */
export interface FieldReport {
  /** The type in force, where it can be written as a string. */
  readonly type: string | undefined;
  readonly conditions: readonly ConditionReport[];
  readonly typedValue: string;
  /** There is none while the field's check fails. */
  readonly parsed: string | undefined;
  readonly initialValue: string;
  readonly conflict: { readonly base: string; readonly theirs: string } | undefined;
}

/** What one edit made the form do. */
export interface EditReport {
  readonly edited: readonly string[];
  readonly checked: readonly string[];
  /** The field of each rule that ran, also after a debounce. */
  readonly rulesRun: readonly string[];
  readonly computedRun: readonly string[];
  /** In milliseconds, until the form was ready to notify. */
  readonly duration: number;
}
