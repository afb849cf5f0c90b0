import type { Issue, Locale, ParseResult, Translate } from "@reliant/core";
import type { KeywordName } from "@reliant/core/tree";
import type { Atom, Given, PathsOf, ValueAt } from "@reliant/core/types";
import type { Key } from "@reliant/core/values";

/** When a field's error is shown: after its first blur, while typing, on each blur, or only after a submit. */
export type ValidationMode = "onTouched" | "onChange" | "onBlur" | "onSubmit";

/** A path into a form, such as `"seats.0.name"` or `"seats[0].name"`. */
export type FieldName<Input> = PathsOf<Input, `${number}`>;

/** A field's name, or an array of keys where a key holds a dot. */
export type FieldPath<Input> = FieldName<Input> | readonly Key[];

/** A path in which `*` may stand for every row, such as `"seats.*.name"`. */
export type FieldPattern<Input> = PathsOf<Input, `${number}` | "*">;

// A type of the output must not ask `unknown extends T`, or a form whose output has more would suit no `FormOf`.

/** The converted values of a `T`. Each is there while its check passes, and each row of a list is there. */
export type ParsedValue<T> = T extends Atom
  ? T
  : T extends readonly (infer Row)[]
    ? readonly ParsedRow<Row>[]
    : T extends object
      ? { readonly [Name in keyof T]?: ParsedValue<T[Name]> }
      : T;

type ParsedRow<Row> = Row extends Atom | string | number | boolean | null ? Row | undefined : ParsedValue<Row>;

/** The converted value of the field at `Path`. */
export type ParsedAt<Output, Path, Held = never> = ParsedValue<TypeAt<Output, Path, Held>> | undefined;

/** What a form may hold for a value of type `T`: that, a part of it, the text of a control, or nothing. */
export type FormValue<T> = unknown extends T
  ? unknown
  : T extends Atom | string | number | boolean | null | undefined
    ? T | (string & {}) | null | undefined
    : T extends readonly (infer Row)[]
      ? readonly FormValue<Row>[]
      : { [Name in keyof T]?: FormValue<T[Name]> };

/** Marks a path with the type that it leads to, which is then known also where the schema is a type parameter. */
export interface Holds<Value> {
  readonly "~holds"?: Value;
}

/** A path as an argument, from which its mark is learnt if it has one. */
export type MaybeMarked<Path, Held> = Path | (Path & Holds<Held>);

/** The type at `Path`, or the one that the path is marked with. */
export type TypeAt<Input, Path, Held> = [Held] extends [never] ? ValueAt<Input, Path> : Given<Held>;

/** What a form may hold at `Path`. */
export type FieldValue<Input, Path, Held = never> = FormValue<TypeAt<Input, Path, Held>> | undefined;

/** Some of the fields of `T`, at any depth. A list comes whole. */
export type FormChanges<T> = T extends Atom | readonly unknown[]
  ? T
  : T extends object
    ? { [Name in keyof T]?: FormChanges<T[Name]> }
    : T;

type ListsAmong<Input, Name> = Name extends unknown
  ? unknown extends ValueAt<Input, Name>
    ? Name
    : [Extract<ValueAt<Input, Name>, readonly unknown[]>] extends [never]
      ? never
      : Name
  : never;

/** The path of a list. */
export type ArrayPath<Input> = ListsAmong<Input, FieldName<Input>> | readonly Key[];

/** What a row of the list at `Path` may hold. */
export type RowValue<Input, Path> =
  unknown extends ValueAt<Input, Path> ? unknown : FormValue<Extract<ValueAt<Input, Path>, readonly unknown[]>[number]>;

/** One message for each path. */
export type FormErrors<Input> = { readonly [Name in FieldName<Input>]?: string };

/** The control that suits a field. */
export type FieldKind =
  | "string"
  | "email"
  | "url"
  | "phone"
  | "password"
  | "number"
  | "boolean"
  | "date"
  | "datetime"
  | "time"
  | "choice"
  | "file"
  | "json"
  | "array"
  | "object"
  | "unknown";

/**
 * What a kind leaves open: the keyword of a text, such as `"slug"`, or `"secret"` for one to mask; or how a field holds
 * others. `"mixed"` is a union of groups and plain values.
 */
export type FieldFormat = KeywordName | "secret" | "group" | "list" | "tuple" | "record" | "mixed";

/** The limits that a field's type states. One from the clock or from another field is given as it stands now. */
export interface FieldConstraints {
  /** Of the length, the value, the count of rows or the size in bytes. Dates and times are ISO text. */
  readonly min?: number | string;
  readonly max?: number | string;
  /** What a number must be a multiple of. */
  readonly step?: number;
  readonly pattern?: RegExp;
  readonly integer?: boolean;
  /** A file's media types and endings. */
  readonly accept?: readonly string[];
}

/** What a choice, or a list of choices, offers for a field that may hold `Value`. */
export type OptionOf<Value> = unknown extends Value
  ? unknown
  : Value extends readonly (infer Row)[]
    ? OptionOf<Row>
    : string extends Value
      ? never
      : NonNullable<Value>;

/** A snapshot of one field. It is the same object until something in it changes. */
export interface FieldState<Value = unknown, Option = OptionOf<Value>, Parsed = unknown> {
  /** The dotted path. */
  readonly name: string;
  /** The schema's label, or else the field's key as words. */
  readonly label: string;
  /** The schema's hint for this field, if it has one. */
  readonly hint: string | undefined;
  /** What was entered, before any conversion. */
  readonly value: Value;
  /** The converted value while the field's type accepts it, and otherwise `undefined`. Rules are not asked. */
  readonly parsed: Parsed;
  /** The first of `errors`. */
  readonly error: string | undefined;
  /** The messages that are shown now. */
  readonly errors: readonly string[];
  /** The issues behind `errors`. */
  readonly issues: readonly Issue[];
  /** The message of a warning rule. It shows when an error would, and blocks nothing. */
  readonly warning: string | undefined;
  /** The field, or one inside it, has been left. */
  readonly touched: boolean;
  /** It differs from its initial value, after conversion. */
  readonly dirty: boolean;
  /** Somebody else has changed it too, and differently. `theirs` is their value; the person's own stands meanwhile. */
  readonly conflict: { readonly theirs: Value } | undefined;
  /** An async rule is waiting or running. */
  readonly validating: boolean;
  /** Its conditions let it be filled in. */
  readonly active: boolean;
  /** A blank would be refused, under the current values. */
  readonly required: boolean;
  /** The option `disabled` locks it. */
  readonly disabled: boolean;
  /** The option `readOnly` or the schema locks it, or it is computed. */
  readonly readOnly: boolean;
  readonly kind: FieldKind;
  /** Only texts, and fields that hold others, have one. */
  readonly format: FieldFormat | undefined;
  /** The values of a choice, or of a list of choices. */
  readonly options: readonly Option[] | undefined;
  /** The titles that the schema gives the options, by each option as text. */
  readonly optionLabels: Readonly<Record<string, string>> | undefined;
  readonly constraints: FieldConstraints;
}

/** A snapshot of the field at `Path`. */
export type FieldStateAt<Output, Input, Path, Held = never> = FieldState<
  FieldValue<Input, Path, Held>,
  OptionOf<FieldValue<Input, Path, Held>>,
  ParsedAt<Output, Path, Held>
>;

/** How the last submit went. It has failed if the form was invalid, or its handler threw or set errors. */
export type SubmitStatus = "idle" | "pending" | "succeeded" | "failed";

/** A snapshot of a whole form. It is the same object until something in it changes. */
export interface FormState<Input = unknown, Output = unknown> {
  /** What was entered, before any conversion; also in inactive fields. */
  readonly values: NonNullable<FormValue<Input>>;
  /** The `parsed` of every field, nested. */
  readonly parsed: NonNullable<ParsedValue<Given<Output>>>;
  /** The first shown message of each field that has one. */
  readonly errors: FormErrors<Input>;
  /** The shown message about the form as a whole. */
  readonly formError: string | undefined;
  /** The paths of the fields that have a `conflict`. */
  readonly conflicts: readonly FieldName<Input>[];
  /** Nothing is wrong, shown or not, and no check is pending. */
  readonly isValid: boolean;
  readonly isDirty: boolean;
  readonly isValidating: boolean;
  readonly isSubmitting: boolean;
  readonly submitCount: number;
  readonly submitStatus: SubmitStatus;
}

/** What a change to a form took. */
export interface FormChange {
  /** The fields whose checks or rules ran. */
  readonly checked: readonly string[];
  /** The fields that were edited, and the lists whose rows came, went or moved. */
  readonly edited: readonly string[];
}

/** A server's answer to a form: plain JSON, without secrets or files. */
export interface FormReply {
  readonly values: Readonly<Record<string, unknown>>;
  /** The first message for each path. The form's own is under `""`. */
  readonly errors: Readonly<Record<string, string>>;
}

/** A server's messages by path, each alone or in a list. */
export type ErrorsByPath = Readonly<Record<string, string | readonly string[] | undefined>>;

/** What a form takes as a reply: a `FormReply`, or the like with lists of messages. */
export interface ServerReply {
  readonly values?: FormReply["values"];
  readonly errors?: ErrorsByPath;
}

/** What a form takes from its page, unless its options say otherwise. */
export interface PageSettings {
  readonly lang?: string;
  /** Read its time zone only where a date needs it: the first read is slow. */
  readonly origin?: { readonly timeZone?: string };
}

/** The options of a form. */
export interface FormOptions<Output = unknown, Input = Output> {
  readonly initialValues?: FormValue<Input>;
  /** When errors are shown: `"onTouched"` unless set. */
  readonly mode?: ValidationMode;
  /** Values that conditions and rules may read besides the form's own. */
  readonly context?: object;
  /** One of `reliant-type/locales`, or a language tag for conversion alone. */
  readonly locale?: Locale | string;
  /** The zone of a date and time that is entered without an offset. A form on a page takes the browser's; else UTC. */
  readonly timeZone?: string;
  /** What `parseFormData` answered. Its errors are shown, and it refills the fields that nobody has edited. */
  readonly reply?: ServerReply | null;
  /** The key that identifies the record (`""`) and the rows of each list, where that is not `id`. */
  readonly identity?: { readonly [Path in FieldPattern<Input> | ""]?: string };
  /** For a field, the fields whose edit clears it: `{ region: ["country"] }`. A shared `*` means the same row. */
  readonly clearOn?: { readonly [Path in FieldPattern<Input>]?: readonly FieldPattern<Input>[] };
  /** Disables the controls of all fields, or of these. Their values are still checked and sent. */
  readonly disabled?: boolean | readonly FieldPattern<Input>[];
  /** Makes the controls of all fields, or of these, read-only. Their values are still checked and sent. */
  readonly readOnly?: boolean | readonly FieldPattern<Input>[];
  /** Gives the message of an issue, or `undefined` to keep the one that it has. */
  readonly translate?: Translate;
  /** On a page, it is awaited before an invalid field gets the focus: open the field's tab here, or scroll to its row. */
  readonly reveal?: (path: string) => unknown;
  /** Gets the output of a valid form. The form is submitting until its promise settles. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- for `unknown`, TypeScript looks at what is returned, and `() => form.reset()` is a circle
  readonly onSubmit?: (data: Output) => any;
  /** Gets the first message of each field when a submit finds the form invalid. The form's own is under `""`. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- as for `onSubmit`
  readonly onInvalid?: (errors: FormErrors<Input> & { readonly ""?: string }) => any;
}

/** The rows of one list. A row's key, errors, touched state and pending checks travel with it. */
export interface FieldArray<Row = unknown> {
  /** An identity for each row, in order. It is the same array until the rows change. */
  readonly keys: readonly string[];
  append(this: void, row?: Row): void;
  insert(this: void, index: number, row?: Row): void;
  remove(this: void, index: number): void;
  move(this: void, from: number, to: number): void;
  swap(this: void, first: number, second: number): void;
  /** Starts again with these rows, which get new keys. */
  replace(this: void, rows: readonly Row[]): void;
}

/** A store, or a form that has one. */
export type StoreSource<Output, Input> = { readonly store: FormStore<Output, Input> } | FormStore<Output, Input>;

/** A live form that knows no DOM. Its methods work detached. */
export interface FormStore<Output = unknown, Input = Output> {
  /** A snapshot of one field. A path that the schema does not have throws `SchemaError`, here and everywhere. */
  getField<const Path extends FieldPath<Input>, Held = never>(
    this: void,
    path: MaybeMarked<Path, Held>,
  ): FieldStateAt<Output, Input, Path, Held>;
  /** The names of a group's fields in the order declared, active or not; or of a list's rows. */
  getFieldNames(this: void, path?: FieldPath<Input> | ""): readonly FieldName<Input>[];
  /** The locale that words the messages: the form's, or else the schema's. English has none. */
  getLocale(this: void): Locale | undefined;
  /** The output of the fields that have changed and are valid, for a PATCH. A cleared field is `null` or `undefined`. */
  getChanges(this: void): FormChanges<Given<Output>>;
  /** All that makes the form invalid now, whether it shows or not. */
  getIssues(this: void): Issue[];
  /** A snapshot of the form. */
  getState(this: void): FormState<Input, Output>;
  /** Calls `listener` once for each change. Gives the function that unsubscribes. */
  subscribe(this: void, listener: (state: FormState<Input, Output>, change: FormChange) => void): () => void;
  /** Calls `listener` when this field's snapshot changes. Gives the function that unsubscribes. */
  subscribeField<const Path extends FieldPath<Input>>(
    this: void,
    path: Path,
    listener: (field: FieldStateAt<Output, Input, Path>) => void,
  ): () => void;

  /** Edits a field or a whole subtree, with a control's text or a typed value. */
  setValue<const Path extends FieldPath<Input>, Held = never>(
    this: void,
    path: MaybeMarked<Path, Held>,
    value: Given<FieldValue<Input, Path, Held>>,
  ): void;
  /** Edits the fields that are given, as one change. Objects are merged and lists are replaced. */
  setValues(this: void, values: FormValue<Input>): void;
  /** Says that the person has left a field. */
  blur(this: void, path: FieldPath<Input>): void;
  /** The rows of a list, and the ways to change them. */
  array<const Path extends ArrayPath<Input>>(this: void, path: Path): FieldArray<RowValue<Input, Path>>;

  /** Shows the errors of these fields, or of all, waits for their checks, and says whether they are valid. */
  validate(this: void, paths?: FieldName<Input> | readonly FieldPath<Input>[]): Promise<boolean>;
  /** Shows all errors, waits for pending checks, and calls `onSubmit` if the form is valid. A second call joins the first. */
  submit(this: void): Promise<ParseResult<Output>>;
  /** Shows errors from a server; `""` is the form's own. Each lasts until its field is edited, or the next submit. */
  setErrors(this: void, errors: { readonly [Name in FieldName<Input> | ""]?: string | readonly string[] }): void;

  /** Starts again, from the initial values or from new ones. */
  reset(this: void, values?: FormValue<Input>): void;
  /** Gives one field or group its initial value again, as if nobody had used it. */
  resetField(this: void, path: FieldPath<Input>): void;
  /** Settles a field's `conflict`: keeps the person's value, or takes the other one. */
  resolveConflict(this: void, path: FieldPath<Input>, side: "mine" | "theirs"): void;
  /** Merges the record as the server has it now with what the person has not saved. Another record starts afresh. */
  setInitialValues(this: void, values: FormValue<Input>): void;
  /** Replaces the context, and checks again what read it. */
  setContext(this: void, context: object | undefined): void;
  /** Changes the language of messages and of conversion. */
  setLocale(this: void, locale: Locale | string | undefined): void;
  /** Stops every pending check, and drops every listener. */
  destroy(this: void): void;
}
