import { Interface, type InterfaceSchema } from "reliant-type";
import { Field, useField, useFieldArray, useReliantForm, type FormOf, type PathOf } from "reliant-type/react";
import { same } from "../../core/test/types";

const Address = Interface({ city: "string!", floor: "int?", lines: [{ text: "string" }] });
const Order = Interface({
  email: "email",
  note: "string?",
  seats: "int",
  plan: "free|team",
  gift: "boolean",
  tags: "(a|b)[]",
  day: "date",
  billing: Address,
  shipping: Address.optional(),
  stops: [Address],
});
const form = useReliantForm(Order);

const values = {
  note: form.control("note").value,
  seats: form.control("seats").value,
  count: form.control("seats", "number").value,
  plan: form.control("plan").value,
  gift: form.field("gift").control().value,
  tags: useField(form, "tags").control().value,
  day: form.control("day").value,
  picked: useField(form, "day").control("date").value,
};
same<
  typeof values,
  {
    note: string;
    seats: number | string;
    count: number | null;
    plan: "free" | "team" | "";
    gift: boolean;
    tags: ("a" | "b")[];
    day: string;
    picked: Date | null;
  }
>(true);
same<PathOf<typeof Address, number> extends "floor" ? true : false, true>(true);

function TextField<Schema>({ form, name }: { form: FormOf<Schema>; name: PathOf<Schema, string> }) {
  const field = useField(form, name);
  const text: string = field.control().value;
  field.setValue(text.trim());
  // @ts-expect-error -- text is no number
  field.control().value.toFixed();
  form.setValue(name, "text");
  form.focus(name);
  return (
    <label>
      {form.field(name).label}
      <input {...form.control(name)} />
      <input {...form.register(name)} />
      <p {...form.errorProps(name)}>{form.errors[name]}</p>
      <Field form={form} name={name}>
        {(inner) => inner.control().value.toUpperCase()}
      </Field>
    </label>
  );
}

function Switch<Schema extends InterfaceSchema>(props: { form: FormOf<Schema>; name: PathOf<Schema, boolean> }) {
  const { value, ...control } = props.form.control(props.name);
  return <input type="checkbox" checked={value} {...control} />;
}

function AddressFields({ form }: { form: FormOf<typeof Address> }) {
  const { rows } = useFieldArray(form, "lines");
  // @ts-expect-error -- no such field
  form.register("ctiy");
  return <TextField form={form} name="city" key={rows.map((row) => form.scope(row.name).field("text").label).join()} />;
}

export const page = [
  <input {...form.control("note")} />,
  <input {...useField(form, "seats").control()} />,
  <TextField form={form} name="email" />,
  <TextField form={form} name="billing.city" />,
  <Switch form={form} name="gift" />,
  // @ts-expect-error -- no text
  <TextField form={form} name="seats" />,
  // @ts-expect-error -- no such field
  <TextField form={form} name="emial" />,
  <AddressFields form={form.scope("billing")} />,
  <AddressFields form={form.scope("shipping")} />,
  useFieldArray(form, "stops").rows.map((row) => <AddressFields form={form.scope(row.name)} />),
  useFieldArray(form, "stops").rows.map((row) => <TextField form={form} name={`${row.name}.city`} />),
  // @ts-expect-error -- no text
  useFieldArray(form, "stops").rows.map((row) => <TextField form={form} name={`${row.name}.floor`} />),
  // @ts-expect-error -- no address
  <AddressFields form={form} />,
];

export const whole: FormOf<typeof Order> = form;
declare const keys: string[];
form.setValue([...keys, "city"], "Oslo");
// @ts-expect-error -- no group
form.scope("email");
// @ts-expect-error -- no such conversion
form.control("seats", "integer");

const Line = Interface({ qty: "int", price: "number" });
const Invoice = Interface({ lines: [Line] }).transform(({ lines }) => ({
  lines: lines.map((line) => ({ ...line, total: line.qty * line.price })),
}));
const invoice = useReliantForm(Invoice);
export const line: FormOf<typeof Line> = invoice.scope("lines.0");
// @ts-expect-error -- no address
export const noAddress: FormOf<typeof Address> = invoice.scope("lines.0");
export const quantity: string = invoice.control("lines.0.qty", "text").value;
