import { useFieldArray, type FormOf } from "reliant-type/react";
import type { Address, Order } from "../order";
import { TextField } from "./TextField";

function AddressFields({ form, title }: { form: FormOf<typeof Address>; title: string }) {
  return (
    <fieldset>
      <legend>{title}</legend>
      <TextField form={form} name="street" />
      <TextField form={form} name="city" />
    </fieldset>
  );
}

export function OrderFields({ form }: { form: FormOf<typeof Order> }) {
  const stops = useFieldArray(form, "stops");
  return (
    <>
      <TextField form={form} name="note" />
      <AddressFields title="Billing" form={form.scope("billing")} />
      {stops.rows.map((row) => (
        <AddressFields key={row.key} title={`Stop ${row.index + 1}`} form={form.scope(row.name)} />
      ))}
    </>
  );
}
