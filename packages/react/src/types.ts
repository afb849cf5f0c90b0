import type {
  ComponentProps,
  CommonField,
  CommonForm,
  ControlAs,
  ControlValue,
  FieldRow,
  GroupAt,
  GroupPath,
  InputOf,
  OfSchema,
  OutputOf,
} from "@reliant/dom";
import type {
  FieldArray,
  FieldPath,
  FieldState,
  FieldStateAt,
  FieldValue,
  FormState,
  MaybeMarked,
  OptionOf,
  ParsedAt,
  RowValue,
  SubmitStatus,
  TypeAt,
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
  readonly disabled?: true;
  readonly readOnly?: true;
}

/** What to spread on a controlled component, such as a UI kit's. */
export interface ControlledProps<Value = unknown> extends ComponentProps<Value> {
  /** Takes an element, or anything with `focus()`, so that a failed submit can focus it. */
  readonly ref: (target: unknown) => void;
}

/** What to spread on a `<form>`. */
export interface FormProps {
  readonly noValidate: true;
  readonly onSubmit: (event: SyntheticEvent) => void;
  readonly onSubmitCapture?: (event: SyntheticEvent) => void;
  readonly onResetCapture: (event: SyntheticEvent) => void;
  readonly onInputCapture?: (event: SyntheticEvent) => void;
  /** Only in HTML from a server, for a form with `onSubmit`. */
  readonly method?: "post";
}

/** What follows a form's state. Spreading an object does not copy these, and TypeScript knows that only of a class. */
declare class StateReaders<Output, Input> implements FormState<Input, Output> {
  get values(): FormState<Input>["values"];
  get parsed(): FormState<Input, Output>["parsed"];
  get errors(): FormState<Input>["errors"];
  get conflicts(): FormState<Input>["conflicts"];
  get formError(): string | undefined;
  get isValid(): boolean;
  get isDirty(): boolean;
  get isValidating(): boolean;
  get isSubmitting(): boolean;
  get submitCount(): number;
  get submitStatus(): SubmitStatus;
  /** The props of a controlled component. The component renders again for this field alone. */
  control<const Path extends FieldPath<Input>, As extends ControlAs | undefined = undefined, Held = never>(
    this: void,
    path: MaybeMarked<Path, Held>,
    as?: As,
  ): ControlledProps<ControlValue<TypeAt<Input, Path, Held>, As>>;
  /** One group or row as a form of its own, in which paths start there. */
  scope<const Path extends GroupPath<Input>>(
    this: void,
    path: Path,
  ): ReliantForm<GroupAt<Output, Path>, GroupAt<Input, Path>>;
}

/** A form in a component. It is a new object whenever something read from it has changed; its actions never change. */
export interface ReliantForm<Output = unknown, Input = Output>
  extends CommonForm<Output, Input, ControlProps>, StateReaders<Output, Input> {
  /** Makes a `<form>` call `onSubmit` or, without one, go on to its `action` if it is valid. */
  readonly formProps: FormProps;
  /** A field's state. The component renders again for the properties that it reads. */
  field<const Path extends FieldPath<Input>, Held = never>(
    this: void,
    path: MaybeMarked<Path, Held>,
  ): FieldStateAt<Output, Input, Path, Held> & Controllable<TypeAt<Input, Path, Held>>;
}

/**
 * The type of a schema's form, or of a scope of that shape.
 * @example function AddressFields({ form }: { form: FormOf<typeof Address> }) {}
 */
export type FormOf<Schema> = ReliantForm<OutputOf<Schema>, InputOf<Schema>> & OfSchema<Schema>;

/** A field of type `Type`, as a controlled component needs it. */
// An alias, so that a user's declarations can spell it out: no entry exports it.
export type Controllable<Type> = {
  /** The props of a controlled component. */
  control<As extends ControlAs | undefined = undefined>(this: void, as?: As): ControlledProps<ControlValue<Type, As>>;
};

/** The field at `Path`. */
export type FieldAt<Input, Path, Held, Output = unknown> = ReliantField<
  FieldValue<Input, Path, Held>,
  OptionOf<FieldValue<Input, Path, Held>>,
  TypeAt<Input, Path, Held>,
  ParsedAt<Output, Path, Held>
>;

/** A field's snapshot, and what its control needs. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- `Type` is invariant, and the default takes any field
export interface ReliantField<Value = unknown, Option = OptionOf<Value>, Type = any, Parsed = unknown>
  extends FieldState<Value, Option, Parsed>, CommonField<Value, ControlProps>, Controllable<Type> {}

/** The rows of a list, and the ways to change them. */
export interface ReliantFieldArray<Input = unknown, Path = string> extends FieldArray<RowValue<Input, Path>> {
  readonly rows: readonly FieldRow<Path>[];
}
