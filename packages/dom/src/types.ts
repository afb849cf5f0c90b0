import type { InterfaceSchema, ParseResult } from "@reliant/core";
import type { Atom, ValueAt } from "@reliant/core/types";
import type {
  FieldName,
  FieldPath,
  FormOptions,
  FormStore,
  FormValue,
  LiveValidator,
  MaybeMarked,
  StoreSource,
  Validation,
  ValidationMode,
} from "@reliant/live";

/** Hears of each submit. `data` is the output if the form is valid, and otherwise the values as they were entered. */
export type SubmitListener<Output = unknown, Input = Output> = (
  ...outcome:
    | [isValid: true, data: Output, errors: Record<string, string[]>]
    | [isValid: false, data: NonNullable<FormValue<Input>>, errors: Record<string, string[]>]
) => unknown;

/** TypeScript takes no function for a `SubmitListener` that leaves a parameter out. This lets it in, still typed. */
type ShorterListener = CallableFunction;

/** An instance of a class of the DOM, named so that these types also load on a server, which has no DOM library. */
export type InDom<Name extends string> =
  typeof globalThis extends Record<Name, { prototype: infer Instance }> ? Instance : never;

type DomElement = InDom<"Element">;

/** A widget that is no native control, such as a rich text editor. */
export interface WidgetOptions {
  /** Its outermost element. */
  readonly element: DomElement;
  /** Focuses it. Without this, the focus goes where the Tab key would stop. */
  readonly focus?: () => void;
}

/** A live form on a page without a framework. Its methods work detached. */
export interface LiveForm<Output = unknown, Input = Output> extends LiveValidator<Output, Input> {
  /** The form's values, errors and actions. */
  readonly store: FormStore<Output, Input>;
  /** Binds a control, a list of radios or checkboxes, or the controls inside an element. Gives the function that unbinds. */
  bindField(this: void, path: FieldPath<Input>, elements: DomElement | Iterable<DomElement>): () => void;
  /** Gives a widget ARIA and the focus, and hears when it is left. Its value goes through `store`. Gives the function that unbinds. */
  bindControl(this: void, path: FieldPath<Input>, widget: WidgetOptions): () => void;
  /** Binds every control whose name the schema declares, also those added later. Gives the function that unbinds. */
  bindForm(this: void, form: DomElement): () => void;
  /** Shows errors while the person types, or as `mode` says. */
  enableAutoValidation(this: void, mode?: ValidationMode): void;
  /** Calls `listener` on each submit, in place of the native one. Gives the function that unsubscribes. */
  onSubmit(this: void, listener: SubmitListener<Output, Input> | ShorterListener): () => void;
  /** Shows all errors and gives the verdict. While an async rule is pending, the form is not valid. */
  validateForm(this: void): Validation<Output, Input>;
  /** Focuses a field's control, or the first one in a group, and says whether it could. */
  focus(this: void, path: FieldPath<Input>): boolean;
  /** Submits, as a submit button does. */
  submit(this: void): Promise<ParseResult<Output>>;
  /** Unbinds every element, stops every pending check, and drops every listener. */
  destroy(this: void): void;
}

/** The options of `useReliantForm`. They may be made afresh on each render. */
export interface ReliantFormOptions<Output = unknown, Input = Output> extends FormOptions<Output, Input> {
  /** A change of `initialValues` acts as `setInitialValues`. Without this, they are read once. */
  readonly reinitialize?: boolean;
}

/** What the element that shows a field's error needs, so that its control can point at it. */
export interface ErrorProps {
  readonly id: string;
  readonly "aria-live": "polite";
}

/** What a radio, or a checkbox of a group, may offer for a field of type `Value`. */
export type Offered<Value> = unknown extends Value
  ? string | number | boolean
  : Value extends readonly (infer Row)[]
    ? Extract<Row, string | number | boolean>
    : Extract<Value, string | number | boolean>;

/** One row of a list. */
export interface FieldRow<Path = string> {
  /** The row's identity, which stays when it moves. */
  readonly key: string;
  readonly index: number;
  /** The row's path, such as `"seats.0"`. */
  readonly name: Path extends string ? `${Path}.${number}` : string;
}

/** A form from `useReliantForm`, or its store. */
export type FormSource<Output, Input> = StoreSource<Output, Input>;

/** The output and the input of a schema's type. */
export type TypesOf<Schema> = Schema extends InterfaceSchema<infer Output, infer Input> ? [Output, Input] : never;

/** The type that a controlled component wants, where that is not the field's own. */
export type ControlAs = "number" | "date" | "text";

type EntryShown<Value, As> = As extends "number"
  ? number | null
  : As extends "date"
    ? Date | null
    : As extends "text"
      ? string
      : Value extends boolean
        ? boolean
        : Value extends Date
          ? string
          : Value extends string
            ? Value | ""
            : Value extends number
              ? number extends Value
                ? number | string
                : Value | ""
              : Value | null;

/** The `value` of a controlled component, for a field of type `Value`. It is never `undefined`. */
export type ControlValue<Value, As = undefined> = unknown extends Value
  ? As extends ControlAs
    ? EntryShown<Value, As>
    : // eslint-disable-next-line @typescript-eslint/no-explicit-any -- nothing is known, and a kit takes no `unknown`
      any
  : [NonNullable<Value>] extends [readonly (infer Row)[]]
    ? (As extends ControlAs ? NonNullable<EntryShown<Row, As>> : Row extends Date ? string : NonNullable<Row>)[]
    : EntryShown<NonNullable<Value>, As>;

/** The ARIA props of a controlled component. */
export interface AriaProps {
  readonly "aria-invalid"?: true;
  readonly "aria-describedby"?: string;
}

/** The props of a controlled component whose field is locked. */
export interface LockProps {
  readonly disabled?: true;
  readonly readOnly?: true;
}

/** The output and the input of a schema's type, one at a time. */
export type OutputOf<Schema> = TypesOf<Schema>[0];
export type InputOf<Schema> = TypesOf<Schema>[1];

type Fits<Found, Value> = [NonNullable<Found>] extends [never]
  ? false
  : [NonNullable<Found>] extends [Value]
    ? true
    : false;

type NamesHolding<Name, Output, Input, Value> = Name extends unknown
  ? true extends Fits<ValueAt<Input, Name>, Value> | Fits<ValueAt<Output, Name>, Value>
    ? Name
    : never
  : never;

/**
 * The paths of a schema's fields that hold a `Value`.
 * @example function TextField<Schema>(props: { form: FormOf<Schema>; name: PathOf<Schema, string> }) {}
 */
export type PathOf<Schema, Value = unknown> = MaybeMarked<
  unknown extends Value
    ? FieldName<InputOf<Schema>>
    : NamesHolding<FieldName<InputOf<Schema>>, OutputOf<Schema>, InputOf<Schema>, Value>,
  Value
>;

type GroupsAmong<Name, Input> = Name extends unknown
  ? unknown extends ValueAt<Input, Name>
    ? Name
    : [Exclude<Extract<ValueAt<Input, Name>, object>, Atom>] extends [never]
      ? never
      : Name
  : never;

/** The path of a group, a list or a row. */
export type GroupPath<Input> = GroupsAmong<FieldName<Input>, Input> | readonly (string | number)[];

/** The type of the group at `Path`. */
export type GroupAt<T, Path> = unknown extends ValueAt<T, Path> ? unknown : Extract<ValueAt<T, Path>, object>;

/** Makes TypeScript 5.0 compare two forms member by member, and so take one whose output has more. It is never there. */
export interface OfOutput<Output> {
  readonly "~output"?: { [Name in keyof Output]-?: unknown };
}

/** Lets a generic component learn the schema from the form that it is given. Nothing is there at run time. */
export interface OfSchema<Schema> {
  readonly "~schema"?: Schema;
}
