import type { ValueAt } from "@reliant/core/types";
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
  Offered,
  OfSchema,
  OutputOf,
  ReliantFormOptions as PlainOptions,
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
import type { ComputedRef, MaybeRef, MaybeRefOrGetter, VNode } from "vue";

type Handler = keyof PlainOptions & ("onSubmit" | "onInvalid" | "translate" | "reveal");

/** The options of `useReliantForm`. Each may be a ref and, unless it is a function itself, a getter. */
export type ReliantFormOptions<Output = unknown, Input = Output> = {
  readonly [Name in Exclude<keyof PlainOptions, Handler>]?: MaybeRefOrGetter<PlainOptions<Output, Input>[Name]>;
} & { readonly [Name in Handler]?: MaybeRef<PlainOptions<Output, Input>[Name]> };

/** What to bind to a native control. It has no `ref` and no handlers, so the control may have its own. */
export interface ControlProps {
  readonly name: string;
  readonly onVnodeMounted: (vnode: VNode) => void;
  readonly onVnodeUpdated: (vnode: VNode) => void;
  readonly onVnodeBeforeUnmount: (vnode: VNode) => void;
}

/** What to bind to a component that has a `v-model`, such as a UI kit's. */
export interface ControlledProps<Value = unknown> extends ControlProps, AriaProps {
  readonly modelValue: Value;
  readonly "onUpdate:modelValue": (value: unknown) => void;
  readonly onBlur: () => void;
  readonly disabled?: true;
  readonly readonly?: true;
}

/** How `control` binds a component. */
export interface ControlOptions<Model extends string = string, As = ControlAs> {
  /** The name of its `v-model`, such as `"value"` for `v-model:value`: `"modelValue"` unless set. */
  readonly model?: Model;
  /** The type that it wants, where that is not the field's own. */
  readonly as?: As;
}

/** What to bind to a component whose `v-model` is called `Model`. */
export type ModelProps<Value, Model extends string> = Omit<ControlledProps, "modelValue" | "onUpdate:modelValue"> & {
  readonly [Name in Model]: Value;
} & { readonly [Name in `onUpdate:${Model}`]: (value: unknown) => void };

/** What to bind to a `<form>`. */
export interface FormProps {
  readonly novalidate: true;
  readonly onSubmit: (event: Event) => void;
  readonly onSubmitCapture?: (event: Event) => void;
  readonly onResetCapture: (event: Event) => void;
  readonly onVnodeMounted?: (vnode: VNode) => void;
  /** Only in HTML from a server, for a form with `onSubmit`. */
  readonly method?: "post";
}

/** Each part of a form's state as a ref. */
export type StateRefs<Input, Output> = {
  readonly [Name in keyof FormState]: ComputedRef<FormState<Input, Output>[Name]>;
};

/** A form in a component. Its state is refs and its methods work detached, so it survives destructuring. */
export interface ReliantForm<Output = unknown, Input = Output>
  extends CommonForm<Output, Input, ControlProps>, StateRefs<Input, Output> {
  /** Makes a `<form>` call `onSubmit` or, without one, go on to its `action` if it is valid. */
  readonly formProps: FormProps;
  /** The props of a select's `<option>`, which mark it as selected in HTML from a server. */
  optionProps<const Path extends FieldPath<Input>>(
    this: void,
    path: Path,
    value: Offered<ValueAt<Input, Path>> | "",
  ): { readonly value: string; readonly selected?: true };
  /** A field, as `useField` gives it, for use in a template. */
  field<const Path extends FieldPath<Input>, Held = never>(
    this: void,
    path: MaybeMarked<Path, Held>,
  ): FieldAt<Input, Path, Held, Output>;
  /** A whole named `v-model`, such as `v-model:value`, with blur and focus. */
  control<
    const Path extends FieldPath<Input>,
    Model extends string = "modelValue",
    As extends ControlAs | undefined = undefined,
    Held = never,
  >(
    this: void,
    path: MaybeMarked<Path, Held>,
    options: ControlOptions<Model, As>,
  ): ModelProps<ControlValue<TypeAt<Input, Path, Held>, As>, Model>;
  /** A whole `v-model` for a component, with blur and focus. */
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

/**
 * The type of a schema's form, or of a scope of that shape.
 * @example const { form } = defineProps<{ form: FormOf<typeof Address> }>();
 */
export type FormOf<Schema> = ReliantForm<OutputOf<Schema>, InputOf<Schema>> & OfSchema<Schema>;

/** The field at `Path`. */
export type FieldAt<Input, Path, Held, Output = unknown> = ReliantField<
  FieldValue<Input, Path, Held>,
  OptionOf<FieldValue<Input, Path, Held>>,
  TypeAt<Input, Path, Held>,
  ParsedAt<Output, Path, Held>
>;

/** A field as a reactive object. `toRefs` takes it apart. */
export interface ReliantField<
  Value = unknown,
  Option = OptionOf<Value>,
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- `Type` is invariant, and the default takes any field
  Type = any,
  Parsed = unknown,
>
  extends FieldState<Value, Option, Parsed>, CommonField<Value, ControlProps> {
  /** What was entered. It is writable, for `v-model`. */
  value: Value;
  /** A whole named `v-model`, such as `v-model:value`, with blur and focus. */
  control<Model extends string = "modelValue", As extends ControlAs | undefined = undefined>(
    this: void,
    options: ControlOptions<Model, As>,
  ): ModelProps<ControlValue<Type, As>, Model>;
  /** A whole `v-model` for a component, with blur and focus. */
  control<As extends ControlAs | undefined = undefined>(this: void, as?: As): ControlledProps<ControlValue<Type, As>>;
}

/** The rows of a list, and the ways to change them. */
export interface ReliantFieldArray<Input = unknown, Path = string> extends Omit<
  FieldArray<RowValue<Input, Path>>,
  "keys"
> {
  readonly keys: ComputedRef<readonly string[]>;
  readonly rows: ComputedRef<readonly FieldRow<Path>[]>;
}
