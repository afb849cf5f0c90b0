import { isEqual } from "@reliant/core/values";
import { fieldView, formApiOf, type ControlAs, type FormSource } from "@reliant/dom";
import type { ArrayPath, FieldPath, FormState, MaybeMarked } from "@reliant/live";
import { useContext, useMemo, useRef, type ReactElement, type ReactNode } from "react";
import { controlledProps, registeredProps } from "./fieldProps";
import type { FieldAt, ReliantFieldArray } from "./types";
import { FormContext } from "./useReliantForm";
import { useSource } from "./useSource";

/**
 * One field of a form. The component renders again when this field changes, and for no other.
 * @example
 * const email = useField(form, "email");
 * return <><input {...email.props} /><p {...email.errorProps}>{email.error}</p></>;
 */
export function useField<Output, Input, const Path extends FieldPath<Input>, Held = never>(
  form: FormSource<Output, Input>,
  path: MaybeMarked<Path, Held>,
): FieldAt<Input, Path, Held, Output> {
  const api = formApiOf(form);
  const field = api.field(path);
  const state = useSource(field);
  return useMemo(() => {
    const control = (as?: ControlAs): object => controlledProps(api, field, state, as);
    return fieldView(state, (part) => state[part], {
      control,
      props: registeredProps(api, field, () => state),
      ...field.members,
    });
  }, [api, field, state]) as never;
}

/**
 * `useField` as a component, so that a keystroke renders only its children. Without `form`, it takes the provider's.
 * @example <Field form={form} name="email">{(email) => <input {...email.props} />}</Field>
 */
export function Field<Output, Input, const Path extends FieldPath<Input>, Held = never>(props: {
  form?: FormSource<Output, Input>;
  name: MaybeMarked<Path, Held>;
  children: (field: FieldAt<Input, Path, Held, Output>) => ReactNode;
}): ReactElement | null {
  const provided = useContext(FormContext) as FormSource<Output, Input>;
  return props.children(useField<Output, Input, Path, Held>(props.form ?? provided, props.name)) as ReactElement | null;
}

/**
 * The rows of a list. The component renders again when rows come, go or move, and not when one is edited.
 * @example seats.rows.map((row) => <input key={row.key} {...form.register(`${row.name}.name`)} />)
 */
export function useFieldArray<Output, Input, const Path extends ArrayPath<Input>>(
  form: FormSource<Output, Input>,
  path: Path,
): ReliantFieldArray<Input, Path> {
  return useSource(formApiOf(form).list(path)) as never;
}

/**
 * A part of a form's state. The component renders again when that part differs, by structure.
 * @example const canSave = useFormState(form, (state) => state.isDirty && state.isValid);
 */
export function useFormState<Output, Input, Selected = FormState<Input, Output>>(
  form: FormSource<Output, Input>,
  selector?: (state: FormState<Input, Output>) => Selected,
): Selected {
  const { read: getState, subscribe } = formApiOf(form).state;
  const last = useRef<{ state: unknown; selector: unknown; selected: Selected } | undefined>(undefined);
  const read = (): Selected => {
    const state = getState() as FormState<Input, Output>;
    if (!selector) return state as Selected;
    const before = last.current;
    if (before?.state === state && before.selector === selector) return before.selected;
    const fresh = selector(state);
    const selected = before && isEqual(before.selected, fresh) ? before.selected : fresh;
    last.current = { state, selector, selected };
    return selected;
  };
  return useSource({ subscribe, read });
}
