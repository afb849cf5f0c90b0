import { forwardRef, useEffect } from "react";
import { useField, useFieldArray, useFormState, useReliantForm } from "reliant-type/react";
import { mountReact } from "../../../forms/pages/mountReact.jsx";
import { attributesOf, dayAfter, dayShown, expose, optionsOf, schema, toggled } from "./trip.js";

/** Has no native control, and puts its ref on a frame. Each of its `choices` is a label and the value that it gives. */
const Buttons = forwardRef(function Buttons({ shown, choices, value: _value, onChange, ...frame }, ref) {
  return (
    <div role="group" {...frame} ref={ref}>
      <output>{shown}</output>
      {Object.entries(choices).map(([label, value]) => (
        <button key={label} type="button" onClick={() => onChange(value)}>
          {label}
        </button>
      ))}
    </div>
  );
});

function Address({ form }) {
  const city = useField(form, "city");
  const isDirty = useFormState(form, (state) => state.isDirty);
  return (
    <fieldset>
      <input {...form.register("street")} data-dirty={isDirty} />
      <input {...city.control()} />
      <p {...form.errorProps("street")}>{form.errors.street}</p>
    </fieldset>
  );
}

function Trip({ name }) {
  const form = useReliantForm(schema, optionsOf(name));
  const { rows } = useFieldArray(form, "stops");
  useEffect(() => expose(form));
  const guests = form.control("guests", "number");
  const day = form.control("day", "date");
  const plan = form.control("plan");
  const extras = form.control("extras");
  return (
    <form {...form.formProps} {...attributesOf(name)}>
      <button>Submit</button>
      <button type="reset">Reset</button>
      <input {...form.control("name")} />
      <Buttons {...guests} shown={`${guests.value}`} choices={{ More: guests.value + 1, Nobody: null }} />
      <Buttons {...day} shown={dayShown(day.value)} choices={{ Later: day.value && dayAfter(day.value) }} />
      <Buttons {...plan} shown={plan.value} choices={{ Free: "free", Team: "team" }} />
      <p {...form.errorProps("plan")}>{form.errors.plan}</p>
      <Buttons
        {...extras}
        shown={extras.value.join()}
        choices={{ Bike: toggled(extras.value, "bike"), Boat: toggled(extras.value, "boat") }}
      />
      <Address form={form.scope("billing")} />
      <Address form={form.scope("shipping")} />
      {rows.map((row) => (
        <Address key={row.key} form={form.scope(row.name)} />
      ))}
    </form>
  );
}

globalThis.start = (container, props) => mountReact(container, <Trip {...props} />);
