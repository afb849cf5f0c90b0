import { isEqual } from "@reliant/core";
import { rowsOf, scopeOf, type ControlAs, type FormScope, type FormSource } from "@reliant/dom";
import type { ArrayPath, FieldArray, FieldPath, FieldState, FormState, MaybeMarked } from "@reliant/live";
import { useContext, useMemo, useRef, useSyncExternalStore, type ReactElement, type ReactNode } from "react";
import { propsOf } from "./propsCache";
import type { FieldAt, ReliantField, ReliantFieldArray } from "./types";
import { FormContext } from "./useReliantForm";

function sourceOf(scope: FormScope, name: string) {
  const { form } = scope;
  const members = {
    props: propsOf(scope).register(name),
    errorProps: form.errorProps(name),
    setValue: (value: unknown) => form.store.setValue(name, value),
    blur: () => form.store.blur(name),
  };
  let state: FieldState | undefined;
  let field: ReliantField;
  return {
    subscribe: (notify: () => void) => form.connected.model.store.subscribeField(name, notify),
    read(): ReliantField {
      const latest = form.modelFor(name).store.getField(name);
      if (latest === state) return field;
      state = latest;
      const control = (as?: ControlAs): unknown => propsOf(scope).control(name, as)(latest);
      // Spreading objects takes several times as long.
      field = Object.assign({ control }, latest, members) as ReliantField;
      return field;
    },
  };
}

/** The actions of a list, which find it when they are called: a render may know it before the form does. */
function actionsOf({ form }: FormScope, name: string): Omit<FieldArray, "keys"> {
  const list = (): FieldArray => form.store.array(name);
  return {
    append: (row) => list().append(row),
    insert: (index, row) => list().insert(index, row),
    remove: (index) => list().remove(index),
    move: (from, to) => list().move(from, to),
    swap: (first, second) => list().swap(first, second),
    replace: (rows) => list().replace(rows),
  };
}

/**
 * One field of a form. The component renders again when this field changes, and for no other.
 * @example
 * const email = useField(form, "email");
 * return <><input {...email.props} /><p {...email.errorProps}>{email.error}</p></>;
 */
export function useField<Output, Input, const Path extends FieldPath<Input>, Held = never>(
  form: FormSource<Output, Input>,
  path: MaybeMarked<Path, Held>,
): FieldAt<Input, Path, Held> {
  const scope = scopeOf(form);
  const name = scope.nameOf(path);
  const { subscribe, read } = useMemo(() => sourceOf(scope, name), [scope, name]);
  return useSyncExternalStore(subscribe, read, read) as never;
}

/**
 * `useField` as a component, so that a keystroke renders only its children. Without `form`, it takes the provider's.
 * @example <Field form={form} name="email">{(email) => <input {...email.props} />}</Field>
 */
export function Field<Output, Input, const Path extends FieldPath<Input>, Held = never>(props: {
  form?: FormSource<Output, Input>;
  name: MaybeMarked<Path, Held>;
  children: (field: FieldAt<Input, Path, Held>) => ReactNode;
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
  const scope = scopeOf(form);
  const name = scope.nameOf(path);
  const actions = useMemo(() => actionsOf(scope, name), [scope, name]);
  const read = (): readonly string[] => scope.form.modelFor(name).store.array(name).keys;
  const keys = useSyncExternalStore(scope.form.connected.model.store.subscribe, read, read);
  return useMemo(
    () => ({ ...actions, keys, rows: rowsOf(scope.shorten(name), keys) }),
    [actions, scope, name, keys],
  ) as never;
}

/**
 * A part of a form's state. The component renders again when that part differs, by structure.
 * @example const canSave = useFormState(form, (state) => state.isDirty && state.isValid);
 */
export function useFormState<Output, Input, Selected = FormState<Input>>(
  form: FormSource<Output, Input>,
  selector?: (state: FormState<Input>) => Selected,
): Selected {
  const { getState, subscribe } = scopeOf(form).renderStore;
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
