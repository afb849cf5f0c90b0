import type { Measure } from "../formats/format";
import type { FormatCode } from "../language/keywords";
import type { Key } from "../values/objects";

/** What went wrong with a value. */
export type IssueCode =
  | "required"
  | "invalid_type"
  | "too_small"
  | "too_big"
  | FormatCode
  | "invalid_json"
  | "invalid_file"
  | "invalid_step"
  | "invalid_pattern"
  | "invalid_choice"
  | "invalid_constant"
  | "not_equal"
  | "not_unique"
  | "unknown_key"
  | "ambiguous"
  | "custom"
  | "rule_failed"
  | "too_deep"
  | "too_many_errors";

/** The part of an issue that a message is made from. It never holds the value. */
export interface IssueDetails {
  code: IssueCode;
  /** The keyword, the choices, or `"object"`, `"array"` or `"function"`. */
  expected: string;
  measure?: Measure;
  min?: number | string;
  max?: number | string;
  /** The bound itself is refused too, as with `positive`. */
  exclusive?: boolean;
  /** What a number must be a multiple of. */
  step?: number;
  options?: unknown[];
}

/** What the built-in languages are told besides: an instant that is a bound, as the person's own clock shows it. */
export interface WordedDetails extends IssueDetails {
  localBound?: string;
}

/** One thing that is wrong with the input, and where. */
export interface Issue extends IssueDetails {
  path: Key[];
  message: string;
  /** The value, unless it is a secret or holds one. */
  received: unknown;
  /** The field's label, where the schema gives one. */
  label?: string;
  /** What a rule or a transform threw. It is not enumerable, so JSON and copies of the issue leave it out. */
  cause?: unknown;
}

/** Gives `issue` its cause, out of sight of serialisers: an error may carry a host, a query or a line of input. */
export function withCause(issue: Issue, cause: unknown): Issue {
  if (cause !== undefined) Object.defineProperty(issue, "cause", { value: cause, writable: true, configurable: true });
  return issue;
}

/** What `<Fields>` says by itself. */
export interface FormWords {
  readonly add: string;
  readonly remove: string;
  readonly moveUp: string;
  readonly moveDown: string;
  /** The blank option of a drop-down. */
  readonly choose: string;
  readonly yes: string;
  readonly no: string;
  /** The label of what has no name, such as a row of a form that is a list. */
  readonly item: string;
  /** The label of the control that names a record's next entry. */
  readonly newEntry: string;
}

/** A language for messages and text conversion. Where `message` returns nothing, the English one is used. */
export interface Locale {
  readonly tag: string;
  readonly message: (issue: Readonly<IssueDetails>) => string | undefined;
  readonly words?: Partial<FormWords>;
}

/** A message of your own: the text, or a function that makes it. */
export type Message = string | ((issue: Issue) => string | undefined);

/**
 * Words an issue in your own way, or gives `undefined` to keep its `message`.
 * @example const translate: Translate = (issue) => t(`errors.${issue.code}`, { ...issue, defaultValue: issue.message });
 */
export type Translate = (issue: Readonly<Issue>) => string | undefined;

/** A field's messages: one for every issue, or one for each code. */
export type FieldMessages = Message | { readonly [Code in IssueCode]?: Message };
