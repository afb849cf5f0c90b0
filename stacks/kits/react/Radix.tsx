// shadcn/ui's components are these primitives with styles, and pass the same props on to them.
import { Checkbox, Popover, RadioGroup, Select, Slider, Switch, ToggleGroup } from "radix-ui";
import { useState } from "react";
import { DayPicker } from "react-day-picker";
import { useField, type FormOf } from "reliant-type/react";
import { plans, sizes, topics, type Profile } from "../profile";

type Props = { form: FormOf<typeof Profile> };

function Terms({ form }: Props) {
  const { value, onChange, ...props } = form.control("terms");
  return <Checkbox.Root aria-label="Terms" {...props} checked={value} onCheckedChange={onChange} />;
}

function Cookies({ form }: Props) {
  const { value, onChange, ...props } = form.control("cookies");
  return <Switch.Root aria-label="Cookies" {...props} checked={value} onCheckedChange={onChange} />;
}

function Plan({ form }: Props) {
  const { name, value, onChange, ...props } = form.control("plan");
  return (
    <Select.Root name={name} value={value} onValueChange={onChange}>
      <Select.Trigger aria-label="Plan" {...props}>
        <Select.Value />
      </Select.Trigger>
      <Select.Portal>
        <Select.Content position="popper">
          {plans.map((plan) => (
            <Select.Item key={plan} value={plan}>
              <Select.ItemText>{plan}</Select.ItemText>
            </Select.Item>
          ))}
        </Select.Content>
      </Select.Portal>
    </Select.Root>
  );
}

function Topics({ form }: Props) {
  const { onChange, ...props } = form.control("topics");
  return (
    <ToggleGroup.Root aria-label="Topics" type="multiple" {...props} onValueChange={onChange}>
      {topics.map((topic) => (
        <ToggleGroup.Item key={topic} value={topic}>
          {topic}
        </ToggleGroup.Item>
      ))}
    </ToggleGroup.Root>
  );
}

function Size({ form }: Props) {
  const { onChange, ...props } = form.control("size");
  return (
    <RadioGroup.Root aria-label="Size" {...props} onValueChange={onChange}>
      {sizes.map((size) => (
        <RadioGroup.Item key={size} aria-label={size} value={size} />
      ))}
    </RadioGroup.Root>
  );
}

function Volume({ form }: Props) {
  const { name, value, onChange, ...props } = form.control("volume", "number");
  return (
    <Slider.Root name={name} value={[value ?? 0]} onValueChange={([volume]) => onChange(volume)}>
      <Slider.Thumb aria-label="Volume" {...props} />
    </Slider.Root>
  );
}

function Day({ form, name }: Props & { name: "start" | "birthday" }) {
  const field = useField(form, name);
  const { value, onChange, ...props } = field.control("date");
  const [isOpen, setOpen] = useState(false);
  return (
    <Popover.Root open={isOpen} onOpenChange={setOpen}>
      <Popover.Trigger aria-label={field.label} {...props}>
        {value?.toLocaleDateString("en-US", { day: "2-digit", month: "2-digit", year: "numeric" })}
      </Popover.Trigger>
      <Popover.Content>
        <DayPicker
          mode="single"
          selected={value ?? undefined}
          defaultMonth={value ?? undefined}
          onSelect={onChange}
          onDayClick={() => setOpen(false)}
        />
      </Popover.Content>
    </Popover.Root>
  );
}

export function Radix({ form }: Props) {
  return (
    <>
      <input aria-label="Name" {...form.control("name")} />
      <p {...form.errorProps("name")}>{form.errors.name}</p>
      <input aria-label="Age" type="number" {...form.control("age")} />
      <p {...form.errorProps("age")}>{form.errors.age}</p>
      <Plan form={form} />
      <p {...form.errorProps("plan")}>{form.errors.plan}</p>
      <Topics form={form} />
      <p {...form.errorProps("topics")}>{form.errors.topics}</p>
      <Terms form={form} />
      <p {...form.errorProps("terms")}>{form.errors.terms}</p>
      <Cookies form={form} />
      <p {...form.errorProps("cookies")}>{form.errors.cookies}</p>
      <Size form={form} />
      <p {...form.errorProps("size")}>{form.errors.size}</p>
      <Volume form={form} />
      <p {...form.errorProps("volume")}>{form.errors.volume}</p>
      <Day form={form} name="start" />
      <p {...form.errorProps("start")}>{form.errors.start}</p>
      <Day form={form} name="birthday" />
      <p {...form.errorProps("birthday")}>{form.errors.birthday}</p>
    </>
  );
}
