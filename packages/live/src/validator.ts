import type { InterfaceSchema, Issue, ParseOptions, ParseResult } from "@reliant/core";
import { rootPlace } from "@reliant/core/checks";
import { refuseUnknown, isEqual } from "@reliant/core/values";
import { errorsByPath } from "./errorsByPath";
import { formBehind } from "./createForm";
import { Form } from "./form";
import type { FormModel } from "./model";
import { schemaTree } from "./schema/variants";
import { callAll, callsTo, listen } from "./store/listeners";
import type { Path } from "./store/store";
import type { FieldPath, FormValue } from "./types";

/** The verdict on one field. */
export interface FieldValidation<Value = unknown> {
  readonly field: string;
  readonly value: Value;
  /** Nothing is wrong with the field or inside it, and no check of it is pending. */
  readonly isValid: boolean;
  readonly errors: string[];
}

/** The verdict on a whole object. `data` is the output if it is valid, and otherwise the values as they were given. */
export type Validation<Output = unknown, Input = Output> = {
  /** The messages by dotted path. */
  readonly errors: Record<string, string[]>;
  readonly issues: Issue[];
} & (
  | { readonly isValid: true; readonly data: Output }
  | { readonly isValid: false; readonly data: NonNullable<FormValue<Input>> }
);

/** Checks an object one field at a time. */
export interface LiveValidator<Output = unknown, Input = Output> {
  /** Whether the whole object is valid, also in the fields not seen yet. */
  readonly isValid: boolean;
  /** The messages of the fields seen so far, by dotted path. */
  readonly errors: Record<string, string[]>;
  /** The values so far or, if they are valid, the output. */
  readonly data: Output | NonNullable<FormValue<Input>>;
  /** Sets one field, and checks it and those that read it. */
  validateField<Value>(this: void, path: FieldPath<Input>, value: Value): FieldValidation<Value>;
  /** Checks `data`, which is not kept. Without it, checks the values so far, and counts every field as seen. */
  validateAll(this: void, data?: unknown): Validation<Output, Input>;
  /** Calls `listener` once for each `validateField` and `validateAll`. Gives the function that unsubscribes. */
  onValidation(
    this: void,
    listener: (result: Validation<Output, Input> & { readonly timestamp: Date }) => void,
  ): () => void;
  /** Calls `listener` when this field is validated, or its verdict changes. Gives the function that unsubscribes. */
  onFieldValidation(this: void, path: FieldPath<Input>, listener: (result: FieldValidation) => void): () => void;
}

/** A validator's members on top of `form`, and a way to make an edit that its listeners hear of once. */
function validatorOf(
  form: Form,
  parse: (data: unknown) => ParseResult<unknown>,
): { validator: LiveValidator; announce: (path: Path, edit: () => void) => void } {
  const { store, display, serverErrors, submit } = form;
  const { root, snapshots } = store;
  const listeners = new Set<(result: never) => void>();
  const fieldListeners = new Set<(validated: string | undefined) => void>();
  let isValidating = false;

  const validation = (isValid: boolean, data: unknown, issues: Issue[]): Validation =>
    ({ isValid, data, errors: errorsByPath(issues), issues }) as Validation;
  const soFar = (): Validation => {
    const result = root.counts.invalid ? undefined : submit.resultNow();
    return validation(
      !!result?.success,
      result?.success ? result.data : root.value,
      result?.errors ?? display.shownUnder(root),
    );
  };
  const verdictAt = (path: Path): FieldValidation => {
    const field = store.find(path);
    const errors = field ? serverErrors.allIssues(field).map(({ message }) => message) : [];
    return {
      field: snapshots.at(path).name,
      value: field?.value,
      isValid: !errors.length && !field?.undecided,
      errors,
    };
  };
  const tell = (result: Validation | undefined, validated?: string): void =>
    callAll([
      ...callsTo(fieldListeners, validated),
      ...(listeners.size ? callsTo(listeners, { ...(result ?? soFar()), timestamp: new Date() } as never) : []),
    ]);
  const withoutNotice = (apply: () => void): void => {
    isValidating = true;
    try {
      store.change(apply);
    } finally {
      isValidating = false;
    }
  };

  const validator: LiveValidator = {
    get isValid() {
      return snapshots.getState().isValid;
    },
    get errors() {
      return errorsByPath(display.shownUnder(root));
    },
    get data() {
      return soFar().data;
    },
    validateField(path, value) {
      withoutNotice(() => {
        store.setValue(path, value);
        const field = store.find(path)!;
        display.reveal(field);
        field.upward((seen) => display.mark(seen, "revealed"));
      });
      const result = { ...verdictAt(path), value };
      tell(undefined, result.field);
      return result;
    },
    validateAll(data) {
      const parsed = data === undefined ? undefined : parse(data);
      if (!parsed) withoutNotice(() => submit.showAndStart(root));
      const result = parsed ? validation(parsed.success, parsed.success ? parsed.data : data, parsed.errors) : soFar();
      tell(result);
      return result;
    },
    onValidation: (listener) => listen(listeners, listener),
    onFieldValidation(path, listener) {
      let told = verdictAt(path);
      const hear = (validated?: string): void => {
        const before = told;
        told = verdictAt(path);
        if (validated === told.field || told.isValid !== before.isValid || !isEqual(told.errors, before.errors))
          listener(told);
      };
      const stops = [
        listen(fieldListeners, hear),
        // The answer of an async rule comes outside any call.
        snapshots.subscribeField(snapshots.at(path), () => isValidating || hear()),
      ];
      return () => stops.forEach((stop) => stop());
    },
  };
  const announce = (path: Path, edit: () => void): void => {
    withoutNotice(edit);
    tell(undefined, snapshots.at(path).name);
  };
  return { validator, announce };
}

/** The members of a validator for the form of a page. */
export const validatorFor = (model: FormModel): ReturnType<typeof validatorOf> =>
  validatorOf(formBehind(model), model.parse);

/**
 * Makes a validator that takes an object one field at a time. Values are judged as `safeParse` judges them.
 * @example Live.validator(User).validateField("email", "ada@").errors; // ["Enter a valid email address"]
 */
export function createValidator<Output, Input>(
  schema: InterfaceSchema<Output, Input>,
  options: Pick<ParseOptions, "context" | "locale" | "timeZone" | "translate"> = {},
): LiveValidator<Output, Input> {
  refuseUnknown(options, ["context", "locale", "timeZone", "translate"]);
  const form = new Form(rootPlace(schemaTree(schema)), { ...options, mode: "onSubmit" }, {}, false);
  return validatorOf(form, (data) => schema.safeParse(data, options)).validator as LiveValidator<Output, Input>;
}
