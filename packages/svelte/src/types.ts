import type {
  AriaProps,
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
  FieldValue,
  FormState,
  MaybeMarked,
  OptionOf,
  ParsedAt,
  RowValue,
  TypeAt,
} from "@reliant/live";
import type { ComponentConstructorOptions, SvelteComponent } from "svelte";

/** What to spread on a native control. It has an attachment and no handlers, so the control may have its own. */
export interface ControlProps {
  readonly name: string;
  readonly value?: string;
  /** Only on a server. A `<textarea>` takes it as its `value`, since Svelte writes no spread text into one. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- a text, or a list's texts, which each element types otherwise
  readonly defaultValue?: any;
}

/** What to spread on a controlled component, such as a UI kit's. It has an attachment, for the focus and for ARIA. */
export interface ControlledProps<Value = unknown> extends AriaProps {
  readonly name: string;
  readonly value: Value;
  /** Takes a value or an event. */
  readonly onValueChange: (valueOrEvent: unknown) => void;
  readonly onblur: () => void;
  readonly disabled?: true;
  readonly readonly?: true;
}

/** What to spread on a `<form>`. */
export interface FormProps {
  readonly novalidate: true;
  readonly onsubmit: (event: Event) => void;
  readonly onsubmitcapture: (event: Event) => void;
  readonly onresetcapture: (event: Event) => void;
  /** Only in HTML from a server, for a form with `onSubmit`. */
  readonly method?: "post";
}

/** A form in a component. Each part of its state is reactive, so read it where it is used, and do not destructure it. */
export interface ReliantForm<Output = unknown, Input = Output>
  extends CommonForm<Output, Input, ControlProps>, FormState<Input, Output> {
  /** The props of a controlled component. */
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
  /** Makes a `<form>` call `onSubmit` or, without one, go on to its `action` if it is valid. */
  readonly formProps: FormProps;
  /** A field, as a reactive object. */
  field<const Path extends FieldPath<Input>, Held = never>(
    this: void,
    path: MaybeMarked<Path, Held>,
  ): FieldAt<Input, Path, Held, Output>;
}

/**
 * The type of a schema's form, or of a scope of that shape.
 * @example const { form }: { form: FormOf<typeof Address> } = $props();
 */
export type FormOf<Schema> = ReliantForm<OutputOf<Schema>, InputOf<Schema>> & OfSchema<Schema>;

/** The field at `Path`. */
export type FieldAt<Input, Path, Held, Output = unknown> = ReliantField<
  FieldValue<Input, Path, Held>,
  OptionOf<FieldValue<Input, Path, Held>>,
  TypeAt<Input, Path, Held>,
  ParsedAt<Output, Path, Held>
>;

/** A field as a reactive object. */
export interface ReliantField<
  Value = unknown,
  Option = OptionOf<Value>,
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- `Type` is invariant, and the default takes any field
  Type = any,
  Parsed = unknown,
>
  extends FieldState<Value, Option, Parsed>, CommonField<Value, ControlProps> {
  /** What was entered. It is writable, for `bind:value`. */
  value: Value;
  /** The props of a controlled component. */
  control<As extends ControlAs | undefined = undefined>(this: void, as?: As): ControlledProps<ControlValue<Type, As>>;
}

/** The rows of a list, and the ways to change them. */
export interface ReliantFieldArray<Input = unknown, Path = string> extends FieldArray<RowValue<Input, Path>> {
  readonly rows: readonly FieldRow<Path>[];
}

// svelte-check infers the type parameters of a component only from the signature of a constructor.

/** What a generic component is made with. */
export type OptionsWith<Props extends object> = ComponentConstructorOptions<Props>;

/** What that gives. */
export type ComponentWith<Props extends object> = SvelteComponent<Props>;
