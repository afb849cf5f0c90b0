import { isEqual } from "@reliant/core";
import { pageOf, rowsOf, type FormSource } from "@reliant/dom";
import type { ArrayPath, FieldPath, FieldState, FieldValue, FormState } from "@reliant/live";
import { useContext, useMemo, useRef, useSyncExternalStore, type ReactElement, type ReactNode } from "react";
import type { ReactPage } from "./reactPage";
import type { ReliantField, ReliantFieldArray } from "./types";
import { FormContext } from "./useReliantForm";

function sourceOf(page: ReactPage, name: string) {
  const { store } = page;
  const members = {
    props: page.register(name),
    errorProps: page.errorProps(name),
    setValue: (value: unknown) => store.setValue(name, value),
    blur: () => store.blur(name),
  };
  let state: FieldState | undefined;
  let field: ReliantField;
  return {
    subscribe: (notify: () => void) => store.subscribeField(name, notify),
    read(): ReliantField {
      const latest = store.getField(name);
      // Spreading two objects takes several times as long.
      if (latest !== state) field = Object.assign({}, (state = latest), members);
      return field;
    },
  };
}

/**
 * One field of a form. The component renders again when this field changes, and for no other.
 * @example
 * const email = useField(form, "email");
 * return <><input {...email.props} /><p {...email.errorProps}>{email.error}</p></>;
 */
export function useField<Output, Input, const Path extends FieldPath<Input>>(
  form: FormSource<Output, Input>,
  path: Path,
): ReliantField<FieldValue<Input, Path>> {
  const page = pageOf(form) as ReactPage;
  const name = page.nameOf(path);
  const { subscribe, read } = useMemo(() => sourceOf(page, name), [page, name]);
  return useSyncExternalStore(subscribe, read, read) as ReliantField<FieldValue<Input, Path>>;
}

/**
 * `useField` as a component, so that a keystroke renders only its children. Without `form`, it takes the provider's.
 * @example <Field form={form} name="email">{(email) => <input {...email.props} />}</Field>
 */
export function Field<Output, Input, const Path extends FieldPath<Input>>(props: {
  form?: FormSource<Output, Input>;
  name: Path;
  children: (field: ReliantField<FieldValue<Input, Path>>) => ReactNode;
}): ReactElement | null {
  const provided = useContext(FormContext) as FormSource<Output, Input>;
  return props.children(useField(props.form ?? provided, props.name)) as ReactElement | null;
}

/**
 * The rows of a list. The component renders again when rows come, go or move, and not when one is edited.
 * @example seats.rows.map((row) => <input key={row.key} {...form.register(`${row.name}.name`)} />)
 */
export function useFieldArray<Output, Input, const Path extends ArrayPath<Input>>(
  form: FormSource<Output, Input>,
  path: Path,
): ReliantFieldArray<Input, Path> {
  const page = pageOf(form);
  const name = page.nameOf(path);
  const list = useMemo(() => page.store.array(name), [page, name]);
  const read = (): readonly string[] => list.keys;
  const keys = useSyncExternalStore(page.store.subscribe, read, read);
  return useMemo(() => ({ ...list, keys, rows: rowsOf(name, keys) }), [list, name, keys]) as never;
}

/**
 * A part of a form's state. The component renders again when that part differs, by structure.
 * @example const canSave = useFormState(form, (state) => state.isDirty && state.isValid);
 */
export function useFormState<Output, Input, Selected = FormState<Input>>(
  form: FormSource<Output, Input>,
  selector?: (state: FormState<Input>) => Selected,
): Selected {
  const { getState, subscribe } = pageOf(form).store;
  const last = useRef<{ state: unknown; selector: unknown; selected: Selected } | undefined>(undefined);
  const read = (): Selected => {
    const state = getState() as FormState<Input>;
    if (!selector) return state as Selected;
    const before = last.current;
    if (before?.state === state && before.selector === selector) return before.selected;
    const fresh = selector(state);
    const selected = before && isEqual(before.selected, fresh) ? before.selected : fresh;
    last.current = { state, selector, selected };
    return selected;
  };
  return useSyncExternalStore(subscribe, read, read);
}
