import { Checkbox } from "radix-ui";
import { useField, type FormOf } from "reliant-type/react";
import type { Booking } from "./booking";

export function Terms({ form }: { form: FormOf<typeof Booking> }) {
  const field = useField(form, "terms");
  const { name, value, onChange, ...props } = field.control();
  return (
    <>
      <label className="needs-script">
        <Checkbox.Root {...props} checked={value} onCheckedChange={onChange}>
          <Checkbox.Indicator>✓</Checkbox.Indicator>
        </Checkbox.Root>
        I accept the terms
      </label>
      {/* Radix needs JavaScript. Without it, a native control stands in, and so that one has the name. */}
      <noscript>
        <label>
          <input type="checkbox" name={name} defaultChecked={value} aria-describedby={field.errorProps.id} /> I accept
          the terms
        </label>
      </noscript>
      <p {...field.errorProps}>{field.error}</p>
    </>
  );
}
