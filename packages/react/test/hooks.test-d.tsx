import { Interface } from "reliant-type";
import {
  useAutosave,
  Field,
  ReliantFormProvider,
  useField,
  useFieldArray,
  useFormContext,
  useFormState,
  useReliantForm,
  type ReliantField,
} from "reliant-type/react";
import { same } from "../../core/test/types";

const Account = Interface({ age: "int", kind: "personal|business", tags: "(a|b)[]", seats: [{ name: "string" }] });
const form = useReliantForm(Account, { onSubmit: (data) => same<typeof data, typeof Account.infer>(true) });
const seats = useFieldArray(form, "seats");
const age = useField(form.store, "age");
const isValid = useFormState(form, (state) => state.isValid);
same<typeof isValid, boolean>(true);
age.setValue(18);
age.setValue("18");
seats.append({ name: "Ada" });
export const anyField: ReliantField = useField(form, "kind");
export const textField: ReliantField<string | null | undefined> = useField(form, "seats.0.name");

export const page = (
  <ReliantFormProvider form={form}>
    <form {...form.formProps} />
    <form onSubmit={form.handleSubmit((data) => same<typeof data.age, number>(true))} />
    <input {...form.register("kind", "business")} />
    <input {...form.register("tags", "a")} />
    <select {...form.register("kind")}>
      {form.field("kind").options?.map((kind) => (
        <option key={kind}>{kind}</option>
      ))}
    </select>
    {useField(form, "tags").options?.map((tag) => (
      <input key={tag} {...form.register("tags", tag)} />
    ))}
    <textarea {...age.props} />
    <p {...form.errorProps("")}>{form.errors["seats.0.name"]}</p>
    {seats.rows.map((row) => form.field(`${row.name}.name`).label)}
    <Field form={form} name="age">
      {(field) => (same<typeof field, typeof age>(true), null)}
    </Field>
    <Field name="anything">{(field) => field.error}</Field>
    {/* @ts-expect-error -- no such field */}
    <Field form={form} name="aeg" children={() => null} />
  </ReliantFormProvider>
);

// @ts-expect-error -- no such field
form.register("aeg");
// @ts-expect-error -- the state is read from the form itself
void { ...form }.errors;
// @ts-expect-error -- no such choice
form.register("kind", "charity");
// @ts-expect-error -- no such field
form.field("seats.0.nmae");
// @ts-expect-error -- no such field
form.errorProps("aeg");
// @ts-expect-error -- no such field
void form.errors.aeg;
// @ts-expect-error -- no such field
useField(form, "aeg");
// @ts-expect-error -- no such field
useField(form.store, "aeg");
// @ts-expect-error -- no list
useFieldArray(form, "age");
// @ts-expect-error -- no such field in a row
seats.append({ nmae: "Ada" });
// @ts-expect-error -- no number
age.setValue(true);
// @ts-expect-error -- no such field
useReliantForm(Account, { initialValues: { aeg: 1 } });
// @ts-expect-error -- no such field
useFormContext<typeof Account>().register("aeg");
useFormContext<typeof Account>().register("age");
useFormContext().register("anything");

// The data is the whole output, and not the changes.
useAutosave(useReliantForm(Interface({ note: "string" })), ({ note }) => note.trim());
