import { Field, useFieldArray, type FormOf } from "reliant-type/react";
import type { Booking } from "./booking";

export function Guests({ form }: { form: FormOf<typeof Booking> }) {
  const guests = useFieldArray(form, "guests");
  return (
    <fieldset>
      <legend>Guests</legend>
      {guests.rows.map((row) => (
        <Field key={row.key} form={form} name={`${row.name}.name`}>
          {(field) => (
            <div>
              <label>
                Guest {row.index + 1} <input aria-describedby={field.errorProps.id} {...field.props} />
              </label>
              <button type="button" className="needs-script" onClick={() => guests.remove(row.index)}>
                Remove guest {row.index + 1}
              </button>
              <p {...field.errorProps}>{field.error}</p>
            </div>
          )}
        </Field>
      ))}
      <button type="button" className="needs-script" onClick={() => guests.append()}>
        Add a guest
      </button>
      <p {...form.errorProps("guests")}>{form.errors.guests}</p>
    </fieldset>
  );
}
