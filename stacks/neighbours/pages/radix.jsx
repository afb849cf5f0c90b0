import { Checkbox, RadioGroup, Select, Slider, Switch } from "radix-ui";
import { useActionState } from "react";
import { Interface, parseFormData } from "reliant-type";
import { mount, useTestedForm } from "../../support/mountReact.jsx";

const Terms = Interface({ terms: "boolean" });

function RegisteredCheckbox() {
  const form = useTestedForm(Terms, { onSubmit() {} });
  const { name, ref } = form.register("terms");
  return (
    <form {...form.formProps}>
      <Checkbox.Root name={name} ref={ref}>
        Terms
      </Checkbox.Root>
      <button>Send</button>
    </form>
  );
}

const Order = Interface({
  name: "string!",
  terms: "boolean",
  alerts: "boolean",
  plan: "free|team",
  size: "small|large",
  seats: "int(1,9)",
});
const initialValues = { terms: false, alerts: true, plan: "free", size: "small", seats: 1 };

async function refuse(_previous, body) {
  await fetch("/save", { method: "POST", body });
  return { ...parseFormData(Order, body).reply, errors: { "": "Try again later" } };
}

/** React resets a form after its action, and Radix then hands each control's first value to its handler. */
function RefusedOrder({ nameIsRegistered }) {
  const [reply, action, isPending] = useActionState(refuse, null);
  const form = useTestedForm(Order, { initialValues, reply });
  const [terms, alerts, plan, size, seats] = ["terms", "alerts", "plan", "size", "seats"].map((name) =>
    form.control(name),
  );
  return (
    <form {...form.formProps} action={action} aria-busy={isPending}>
      <input aria-label="Name" {...(nameIsRegistered ? form.register("name") : form.control("name"))} />
      <Checkbox.Root name={terms.name} checked={terms.value} onCheckedChange={terms.onChange}>
        Terms
      </Checkbox.Root>
      <Switch.Root name={alerts.name} checked={alerts.value} onCheckedChange={alerts.onChange}>
        Alerts
      </Switch.Root>
      <Select.Root name={plan.name} value={plan.value} onValueChange={plan.onChange}>
        <Select.Trigger>
          <Select.Value />
        </Select.Trigger>
        <Select.Portal>
          <Select.Content position="popper">
            <Select.Viewport>
              {["free", "team"].map((value) => (
                <Select.Item key={value} value={value}>
                  <Select.ItemText>{value}</Select.ItemText>
                </Select.Item>
              ))}
            </Select.Viewport>
          </Select.Content>
        </Select.Portal>
      </Select.Root>
      <RadioGroup.Root name={size.name} value={size.value} onValueChange={size.onChange}>
        <RadioGroup.Item value="small">small</RadioGroup.Item>
        <RadioGroup.Item value="large">large</RadioGroup.Item>
      </RadioGroup.Root>
      <Slider.Root name={seats.name} value={[seats.value]} onValueChange={([value]) => seats.onChange(value)}>
        <Slider.Thumb />
      </Slider.Root>
      <p {...form.errorProps("")}>{form.formError}</p>
      <button>Send</button>
      <button type="reset">Reset</button>
    </form>
  );
}

mount({ RegisteredCheckbox, RefusedOrder });
