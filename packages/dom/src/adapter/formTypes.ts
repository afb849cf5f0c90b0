import type { InterfaceSchema, ParseResult } from "@reliant/core";
import type { ValueAt } from "@reliant/core/types";
import type { FieldPath, FormStore } from "@reliant/live";
import type { ErrorProps, Offered, OfOutput, OfSchema } from "../types";

/** The members that a form has in every framework. `ControlProps` is what that framework spreads on a control. */
export interface CommonForm<Output, Input, ControlProps>
  extends OfOutput<Output>, FormStore<Output, Input>, OfSchema<InterfaceSchema<Output, Input>> {
  /** The store, which is the same object for good. Reading it causes no render. */
  readonly store: FormStore<Output, Input>;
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
  /** Focuses a field's control, or the first one in a group, and says whether it could. */
  focus(this: void, path: FieldPath<Input>): boolean;
}

/** The members that a field has in every framework, besides its state. */
export interface CommonField<Value, ControlProps> {
  /** For a native control. */
  readonly props: ControlProps;
  /** For the element that shows `error`. */
  readonly errorProps: ErrorProps;
  /** For a component that is wired by hand: takes its text, or a typed value. */
  setValue(this: void, value: Value): void;
  /** For a component that is wired by hand: says that the person has left it. */
  blur(this: void): void;
}
