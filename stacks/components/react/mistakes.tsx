import type { FormOf } from "reliant-type/react";
import type { Order } from "../order";
import { TextField } from "./TextField";

export const Mistakes = ({ form }: { form: FormOf<typeof Order> }) => (
  <>
    {/* @ts-expect-error A number is not text. */}
    <TextField form={form} name="count" />
    {/* @ts-expect-error A group is not text. */}
    <TextField form={form} name="billing" />
    {/* @ts-expect-error An address has no such field. */}
    <TextField form={form.scope("billing")} name="cty" />
    {/* @ts-expect-error The field is outside the scope. */}
    <input {...form.scope("billing").control("note")} />
  </>
);
