import { rowsOf, scopeOf, type FormScope, type FormSource } from "@reliant/dom";
import type { ArrayPath, FieldArray, FieldPath, MaybeMarked, Path as AnyPath } from "@reliant/live";
import {
  computed,
  defineComponent,
  isRef,
  onScopeDispose,
  shallowRef,
  toValue,
  watch,
  type MaybeRefOrGetter,
  type VNode,
} from "vue";
import { reactiveField } from "./reactiveField";
import type { FieldAt, ReliantField, ReliantFieldArray } from "./types";
import { providedForm } from "./useReliantForm";
import { vueFormOf } from "./vueForm";

type PathSource = MaybeRefOrGetter<AnyPath>;

/** The scope and the path of a call that may have left the form out. A row's scope changes when the row moves. */
function locate(first: unknown, second: PathSource | undefined): [() => FormScope, () => string] {
  const source = second === undefined ? providedForm() : (first as MaybeRefOrGetter<object>);
  const scope = (): FormScope => scopeOf(toValue(source));
  return [scope, () => scope().nameOf(toValue(second ?? (first as PathSource)))];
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
): FieldAt<Input, Path, Held>;
export function useField<Value = unknown>(path: PathSource): ReliantField<Value>;
export function useField(first: unknown, second?: PathSource): ReliantField {
  const [scope, name] = locate(first, second);
  const { field, follow, stop } = reactiveField(scope().form, vueFormOf(scope()).props, name());
  if ([first, second].some((given) => isRef(given) || typeof given === "function")) watch(name, follow);
  onScopeDispose(stop, true);
  return field;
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
  const [scope, name] = locate(first, second);
  const { store } = scope().form;
  const list = computed((): FieldArray => store.array(name()));
  // The listener reads nothing reactive, since it may run inside somebody's effect.
  let known = { list: list.value, keys: list.value.keys };
  const change = shallowRef({});
  const keys = computed(() => {
    void change.value;
    known = { list: list.value, keys: list.value.keys };
    return known.keys;
  });
  onScopeDispose(
    store.subscribe(() => {
      if (known.list.keys !== known.keys) change.value = {};
    }),
    true,
  );
  const actions = Object.keys(known.list).map((action) => [
    action,
    (...args: unknown[]) => (list.value[action as "append"] as (...args: unknown[]) => void)(...args),
  ]);
  return { ...Object.fromEntries(actions), keys, rows: computed(() => rowsOf(scope().shorten(name()), keys.value)) };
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
  $slots: { default(scope: { field: FieldAt<Input, Path, Held> }): VNode[] };
};
