import { Interface } from "reliant-type";
import {
  Field,
  useField,
  useFieldArray,
  useFormContext,
  useReliantForm,
  type FormOf,
  type ReliantField,
} from "reliant-type/vue";
import { h, reactive, ref } from "vue";
import { same } from "../../core/test/types";

const Account = Interface({ age: "int", kind: "personal|business", seats: [{ name: "string" }] });
const form = useReliantForm(Account, {
  initialValues: ref({ age: 18 }),
  mode: () => "onBlur",
  onSubmit: (data) => same<typeof data, typeof Account.infer>(true),
});
useReliantForm(
  () => Account,
  () => ({ onSubmit: (data) => same<typeof data.age, number>(true) }),
);
same<typeof form.isValid.value, boolean>(true);
form.field("kind").options?.map((kind) => h("input", { key: kind, ...form.register("kind", kind) }));

const age = useField(form, () => "age");
age.value = "18";
const { rows } = useFieldArray(form, "seats");
rows.value.map((row) => h("input", form.register(`${row.name}.name`)));
h("form", form.formProps);
h("option", form.optionProps("kind", "business"));
new Field({ form, name: "age" }).$slots.default({ field: age });
useField("anything");
export const anyField: ReliantField = form.field("kind");
export const textField: ReliantField<string | null | undefined> = form.field("seats.0.name");

// @ts-expect-error -- no such field
form.register("aeg");
// @ts-expect-error -- no such choice
form.optionProps("kind", "charity");
// @ts-expect-error -- no such field
void form.errors.value.aeg;
// @ts-expect-error -- no such field
useField(form, "aeg");
// @ts-expect-error -- no such field
useField(form, () => "aeg");
// @ts-expect-error -- no list
useFieldArray(form, "age");
// @ts-expect-error -- no number
age.value = true;
// @ts-expect-error -- no such field
new Field({ form, name: "aeg" });
// @ts-expect-error -- no such field
useFormContext<typeof Account>().register("aeg");

const named = form.control("age", { model: "value", as: "number" });
same<typeof named.value, number | null>(true);
named["onUpdate:value"](1);
export const kind: "personal" | "business" | "" = form.field("kind").control({ model: "checked" }).checked;
export const text: string = form.control("age", { as: "text" }).modelValue;
// @ts-expect-error -- its model has another name
void named.modelValue;
// @ts-expect-error -- no such option
form.control("age", { modle: "value" });

// A reactive wrapper, such as Pinia's, unwraps the refs.
useField(reactive(form), "age").value = 18;

const Line = Interface({ qty: "int" });
const Invoice = Interface({ lines: [Line] }).transform(({ lines }) => ({
  lines: lines.map((line) => ({ ...line, total: line.qty })),
}));
export const line: FormOf<typeof Line> = useReliantForm(Invoice).scope("lines.0");
