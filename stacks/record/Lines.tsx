import { useFieldArray, type FormOf } from "reliant-type/react";
import { Input } from "./Input";
import type { Invoice } from "./invoice";

export function Lines({ form }: { form: FormOf<typeof Invoice> }) {
  const { rows, append, remove } = useFieldArray(form, "lines");
  return (
    <>
      {rows.map(({ key, index, name }) => (
        <fieldset key={key}>
          <legend>Line {index + 1}</legend>
          <Input form={form} name={`${name}.item`} />
          <Input form={form} name={`${name}.quantity`} />
          <Input form={form} name={`${name}.cents`} />
          <Input form={form} name={`${name}.total`} />
          <button type="button" onClick={() => remove(index)}>
            Remove
          </button>
        </fieldset>
      ))}
      <button type="button" onClick={() => append({ quantity: 1, cents: 0 })}>
        Add a line
      </button>
    </>
  );
}
