import type { ParseResult, ValueAt } from "@reliant/core";
import type { ErrorProps, FieldRow, Offered } from "@reliant/dom";
import type {
  FieldArray,
  FieldPath,
  FieldState,
  FieldValue,
  FormState,
  FormStore,
  OptionOf,
  RowValue,
} from "@reliant/live";
import type { SyntheticEvent } from "react";

/** What to spread on a native control. It has no handlers, so the control may have its own. */
export interface ControlProps {
  readonly name: string;
  readonly ref: (element: Element | null) => void;
  readonly value?: string;
  readonly defaultValue?: string | string[];
  readonly defaultChecked?: boolean;
  readonly "aria-invalid"?: boolean;
  readonly "aria-required"?: boolean;
}

/** What to spread on a `<form>`. */
export interface FormProps {
  readonly noValidate: true;
  readonly onSubmit: (event: SyntheticEvent) => void;
  readonly onResetCapture: (event: SyntheticEvent) => void;
}

/** The parts of a form's state. Spreading an object does not copy these, and TypeScript knows that only of a class. */
declare class StateReaders<Input> implements FormState<Input> {
  get values(): FormState<Input>["values"];
  get errors(): FormState<Input>["errors"];
  get formError(): string | undefined;
  get isValid(): boolean;
  get isDirty(): boolean;
  get isValidating(): boolean;
  get isSubmitting(): boolean;
  get submitCount(): number;
}

/** A form in a component. It is a new object whenever something read from it has changed; its actions never change. */
export interface ReliantForm<Output = unknown, Input = Output> extends FormStore<Output, Input>, StateReaders<Input> {
  /** The store, which is the same object for good. Reading it causes no render. */
  readonly store: FormStore<Output, Input>;
  /** Makes a `<form>` call `onSubmit` or, without one, go on to its `action` if it is valid. */
  readonly formProps: FormProps;
  /** Makes a submit handler that gives the output of a valid form to `save`. */
  handleSubmit(
    this: void,
    save: (data: Output) => unknown,
  ): (event?: { preventDefault(): void }) => Promise<ParseResult<Output>>;
  /** The props of a field's native control. A radio, or a checkbox of a group, also names the value that it offers. */
  register<const Path extends FieldPath<Input>>(
    this: void,
    path: Path,
    value?: Offered<ValueAt<Input, Path>>,
  ): ControlProps;
  /** The props of the element that shows a field's error, or with `""` the form's own. */
  errorProps(this: void, path: FieldPath<Input> | ""): ErrorProps;
  /** A field's state. The component renders again for the properties that it reads. */
  field<const Path extends FieldPath<Input>>(this: void, path: Path): FieldState<FieldValue<Input, Path>>;
}

/** A field's snapshot, and what its control needs. */
export interface ReliantField<Value = unknown, Option = OptionOf<Value>> extends FieldState<Value, Option> {
  /** For a native control. */
  readonly props: ControlProps;
  /** For the element that shows `error`. */
  readonly errorProps: ErrorProps;
  /** For a controlled component: takes its text, or a typed value. */
  setValue(this: void, value: Value): void;
  /** For a controlled component: says that the person has left it. */
  blur(this: void): void;
}

/** The rows of a list, and the ways to change them. */
export interface ReliantFieldArray<Input = unknown, Path = string> extends FieldArray<RowValue<Input, Path>> {
  readonly rows: readonly FieldRow<Path>[];
}
