import { Select } from "radix-ui";
import { useField, type FormOf } from "reliant-type/react";
import type { Booking } from "./booking";

export function Ticket({ form }: { form: FormOf<typeof Booking> }) {
  const field = useField(form, "ticket");
  const { name, value, onChange, ...props } = field.control();
  return (
    <>
      <label className="needs-script">
        Ticket
        <Select.Root value={value} onValueChange={onChange}>
          <Select.Trigger {...props}>
            <Select.Value>{value}</Select.Value>
          </Select.Trigger>
          <Select.Portal>
            <Select.Content position="popper">
              {field.options?.map((ticket) => (
                <Select.Item key={ticket} value={ticket}>
                  <Select.ItemText>{ticket}</Select.ItemText>
                </Select.Item>
              ))}
            </Select.Content>
          </Select.Portal>
        </Select.Root>
      </label>
      {/* Radix needs JavaScript. Without it, a native control stands in, and so that one has the name. */}
      <noscript>
        <label>
          Ticket
          <select name={name} defaultValue={value} aria-describedby={field.errorProps.id}>
            {field.options?.map((ticket) => (
              <option key={ticket}>{ticket}</option>
            ))}
          </select>
        </label>
      </noscript>
      <p {...field.errorProps}>{field.error}</p>
    </>
  );
}
