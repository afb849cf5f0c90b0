import type { InterfaceSchema, ParseResult } from "@reliant/core";
import type {
  FieldPath,
  FormOptions,
  FormStore,
  FormValue,
  LiveValidator,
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

/** `Element`, named so that these types also load in a program for a server, which has no DOM library. */
type DomElement = typeof globalThis extends { Element: { prototype: infer Instance } } ? Instance : never;

/** A live form on a page without a framework. Its methods work detached. */
export interface LiveForm<Output = unknown, Input = Output> extends LiveValidator<Output, Input> {
  /** The form's values, errors and actions. */
  readonly store: FormStore<Output, Input>;
  /** Binds a control, a list of radios or checkboxes, or the controls inside an element. Gives the function that unbinds. */
  bindField(this: void, path: FieldPath<Input>, elements: DomElement | Iterable<DomElement>): () => void;
  /** Binds every control whose name the schema declares, also those added later. Gives the function that unbinds. */
  bindForm(this: void, form: DomElement): () => void;
  /** Shows errors while the person types, or as `mode` says. */
  enableAutoValidation(this: void, mode?: ValidationMode): void;
  /** Calls `listener` on each submit, in place of the native one. Gives the function that unsubscribes. */
  onSubmit(this: void, listener: SubmitListener<Output, Input> | ShorterListener): () => void;
  /** Shows all errors and gives the verdict. While an async rule is pending, the form is not valid. */
  validateForm(this: void): Validation<Output, Input>;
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
export type FormSource<Output, Input> = { readonly store: FormStore<Output, Input> } | FormStore<Output, Input>;

/** The output and the input of a schema's type. */
export type TypesOf<Schema> = Schema extends InterfaceSchema<infer Output, infer Input> ? [Output, Input] : never;
