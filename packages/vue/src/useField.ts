import { formApiOf, listActions, type FormApi, type FormSource } from "@reliant/dom";
import type { ArrayPath, FieldPath, MaybeMarked, Path as AnyPath } from "@reliant/live";
import { computed, defineComponent, toValue, type MaybeRefOrGetter, type VNode } from "vue";
import { serverForms } from "./formView";
import { reactiveField } from "./reactiveField";
import type { FieldAt, ReliantField, ReliantFieldArray } from "./types";
import { providedForm } from "./useReliantForm";
import { useSource } from "./useSource";

type PathSource = MaybeRefOrGetter<AnyPath>;

/** The scope and the path of a call that may have left the form out. A row's scope changes when the row moves. */
function locate(first: unknown, second: PathSource | undefined): [() => FormApi, () => AnyPath] {
  const source = second === undefined ? providedForm() : (first as MaybeRefOrGetter<object>);
  return [() => formApiOf(toValue(source)), () => toValue(second ?? (first as PathSource))];
}

/**
 * One field of a form, as a reactive object. Without `form`, it takes the nearest that is provided.
 * @example
 * const email = useField(form, "email");
 * // <input v-bind="email.props" /> or <KitInput v-model="email.value" @blur="email.blur" />
 */
export function useField<Output, Input, const Path extends FieldPath<Input>, Held = never>(
  form: MaybeRefOrGetter<FormSource<Output, Input>>,
  path: MaybeRefOrGetter<MaybeMarked<Path, Held>>,
): FieldAt<Input, Path, Held, Output>;
export function useField<Value = unknown>(path: PathSource): ReliantField<Value>;
export function useField(first: unknown, second?: PathSource): ReliantField {
  const [api, path] = locate(first, second);
  const field = computed(() => api().field(path()));
  const state = useSource(() => field.value);
  return reactiveField(field, state, serverForms.has(api().setup));
}

/**
 * The rows of a list. They change when rows come, go or move, and not when one is edited.
 * @example
 * const { rows, append } = useFieldArray(form, "seats");
 * // <input v-for="row in rows" :key="row.key" v-bind="register(`${row.name}.name`)" />
 */
export function useFieldArray<Output, Input, const Path extends ArrayPath<Input>>(
  form: MaybeRefOrGetter<FormSource<Output, Input>>,
  path: MaybeRefOrGetter<Path>,
): ReliantFieldArray<Input, Path>;
export function useFieldArray(path: PathSource): ReliantFieldArray;
export function useFieldArray(first: unknown, second?: PathSource): ReliantFieldArray {
  const [api, path] = locate(first, second);
  const source = computed(() => api().list(path()));
  const heard = useSource(() => source.value);
  // The rows are those of the latest path at once, before the watcher has had its turn.
  const list = computed(() => heard.value && source.value.read());
  return {
    ...listActions(list.value, () => source.value.read()),
    keys: computed(() => list.value.keys),
    rows: computed(() => list.value.rows),
  };
}

/**
 * `useField` as a component, so that a keystroke renders only its slot. Without `form`, it takes the provided one.
 * @example <Field name="email" v-slot="{ field }"><input v-bind="field.props" /></Field>
 */
export const Field = /* @__PURE__ */ defineComponent({
  name: "ReliantField",
  props: { form: Object, name: { type: [String, Array], required: true } },
  setup(props, { slots }) {
    const provided = providedForm();
    const form = (): FormSource<unknown, unknown> => (props.form ?? provided) as FormSource<unknown, unknown>;
    const field = useField(form, () => props.name as AnyPath);
    return () => slots.default?.({ field });
  },
}) as unknown as new <Output, Input, const Path extends FieldPath<Input>, Held = never>(props: {
  form?: FormSource<Output, Input>;
  name: MaybeMarked<Path, Held>;
}) => {
  $props: { form?: FormSource<Output, Input>; name: MaybeMarked<Path, Held> };
  $slots: { default(scope: { field: FieldAt<Input, Path, Held, Output> }): VNode[] };
};
