import type { ParseResult, ValueAt } from "@reliant/core";
import type { ErrorProps, FieldRow, Offered, ReliantFormOptions as PlainOptions } from "@reliant/dom";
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
import type { ComputedRef, MaybeRef, MaybeRefOrGetter, VNode } from "vue";

/** The options of `useReliantForm`. Each may be a ref and, but for `onSubmit`, a getter. */
export type ReliantFormOptions<Output = unknown, Input = Output> = {
  readonly [Name in Exclude<keyof PlainOptions, "onSubmit">]?: MaybeRefOrGetter<PlainOptions<Output, Input>[Name]>;
} & { readonly onSubmit?: MaybeRef<PlainOptions<Output, Input>["onSubmit"]> };

/** What to bind to a native control. It has no `ref` and no handlers, so the control may have its own. */
export interface ControlProps {
  readonly name: string;
  readonly onVnodeMounted: (vnode: VNode) => void;
  readonly onVnodeUpdated: (vnode: VNode) => void;
  readonly onVnodeBeforeUnmount: (vnode: VNode) => void;
}

/** What to bind to a `<form>`. */
export interface FormProps {
  readonly novalidate: true;
  readonly onSubmit: (event: Event) => void;
  readonly onResetCapture: (event: Event) => void;
}

/** Each part of a form's state as a ref. */
export type StateRefs<Input> = { readonly [Name in keyof FormState]: ComputedRef<FormState<Input>[Name]> };

/** A form in a component. Its state is refs and its methods work detached, so it survives destructuring. */
export interface ReliantForm<Output = unknown, Input = Output> extends FormStore<Output, Input>, StateRefs<Input> {
  /** The store. Reading it causes no render. */
  readonly store: FormStore<Output, Input>;
  /** Makes a `<form>` call `onSubmit` or, without one, go on to its `action` if it is valid. */
  readonly formProps: FormProps;
  /** Makes a submit handler that gives the output of a valid form to `save`. */
  handleSubmit(this: void, save: (data: Output) => unknown): (event?: Event) => Promise<ParseResult<Output>>;
  /** The props of a field's native control. A radio, or a checkbox of a group, also names the value that it offers. */
  register<const Path extends FieldPath<Input>>(
    this: void,
    path: Path,
    value?: Offered<ValueAt<Input, Path>>,
  ): ControlProps;
  /** The props of a select's `<option>`, which mark it as selected in HTML from a server. */
  optionProps<const Path extends FieldPath<Input>>(
    this: void,
    path: Path,
    value: Offered<ValueAt<Input, Path>> | "",
  ): { readonly value: string; readonly selected?: true };
  /** The props of the element that shows a field's error, or with `""` the form's own. */
  errorProps(this: void, path: FieldPath<Input> | ""): ErrorProps;
  /** A field, as `useField` gives it, for use in a template. */
  field<const Path extends FieldPath<Input>>(this: void, path: Path): ReliantField<FieldValue<Input, Path>>;
}

/** A field as a reactive object. `toRefs` takes it apart. */
export interface ReliantField<Value = unknown, Option = OptionOf<Value>> extends FieldState<Value, Option> {
  /** What was entered. It is writable, for `v-model`. */
  value: Value;
  /** For a native control. */
  readonly props: ControlProps;
  /** For the element that shows `error`. */
  readonly errorProps: ErrorProps;
  /** The same as writing to `value`. */
  setValue(this: void, value: Value): void;
  /** For a component with `v-model`: says that the person has left it. */
  blur(this: void): void;
}

/** The rows of a list, and the ways to change them. */
export interface ReliantFieldArray<Input = unknown, Path = string> extends Omit<
  FieldArray<RowValue<Input, Path>>,
  "keys"
> {
  readonly keys: ComputedRef<readonly string[]>;
  readonly rows: ComputedRef<readonly FieldRow<Path>[]>;
}
