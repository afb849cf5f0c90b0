import { pageOf, rowsOf, type FormSource } from "@reliant/dom";
import type { ArrayPath, FieldArray, FieldPath, FieldValue, Path as AnyPath } from "@reliant/live";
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
import type { ReliantField, ReliantFieldArray } from "./types";
import { providedForm } from "./useReliantForm";
import type { VuePage } from "./vuePage";

type PathSource = MaybeRefOrGetter<AnyPath>;

/** The page and the path of a call that may have left the form out. */
function locate(first: unknown, second: PathSource | undefined): [VuePage, PathSource] {
  const page = pageOf(second === undefined ? providedForm() : (first as object)) as VuePage;
  return [page, second ?? (first as PathSource)];
}

/**
 * One field of a form, as a reactive object. Without `form`, it takes the nearest that is provided.
 * @example
 * const email = useField(form, "email");
 * // <input v-bind="email.props" /> or <KitInput v-model="email.value" @blur="email.blur" />
 */
export function useField<Output, Input, const Path extends FieldPath<Input>>(
  form: FormSource<Output, Input>,
  path: MaybeRefOrGetter<Path>,
): ReliantField<FieldValue<Input, Path>>;
export function useField<Value = unknown>(path: PathSource): ReliantField<Value>;
export function useField(first: unknown, second?: PathSource): ReliantField {
  const [page, path] = locate(first, second);
  const { field, follow, stop } = page.newField(toValue(path));
  if (isRef(path) || typeof path === "function") watch(() => page.nameOf(toValue(path)), follow);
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
  form: FormSource<Output, Input>,
  path: MaybeRefOrGetter<Path>,
): ReliantFieldArray<Input, Path>;
export function useFieldArray(path: PathSource): ReliantFieldArray;
export function useFieldArray(first: unknown, second?: PathSource): ReliantFieldArray {
  const [page, path] = locate(first, second);
  const name = computed(() => page.nameOf(toValue(path)));
  const list = computed((): FieldArray => page.store.array(name.value));
  const changes = shallowRef(0);
  const keys = computed(() => (void changes.value, list.value.keys));
  onScopeDispose(
    page.store.subscribe(() => list.value.keys !== keys.value && changes.value++),
    true,
  );
  const actions = Object.keys(list.value).map((action) => [
    action,
    (...args: unknown[]) => (list.value[action as "append"] as (...args: unknown[]) => void)(...args),
  ]);
  return { ...Object.fromEntries(actions), keys, rows: computed(() => rowsOf(name.value, keys.value)) };
}

/**
 * `useField` as a component, so that a keystroke renders only its slot. Without `form`, it takes the provided one.
 * @example <Field name="email" v-slot="{ field }"><input v-bind="field.props" /></Field>
 */
export const Field = /* @__PURE__ */ defineComponent({
  name: "ReliantField",
  props: { form: Object, name: { type: [String, Array], required: true } },
  setup(props, { slots }) {
    const field = useField((props.form ?? providedForm()) as FormSource<unknown, unknown>, () => props.name as AnyPath);
    return () => slots.default?.({ field });
  },
}) as unknown as new <Output, Input, const Path extends FieldPath<Input>>(props: {
  form?: FormSource<Output, Input>;
  name: Path;
}) => {
  $props: { form?: FormSource<Output, Input>; name: Path };
  $slots: { default(scope: { field: ReliantField<FieldValue<Input, Path>> }): VNode[] };
};
