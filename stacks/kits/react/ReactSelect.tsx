import Select from "react-select";
import type { FormOf } from "reliant-type/react";
import { plans, topics, type Profile } from "../profile";

type Props = { form: FormOf<typeof Profile> };

const toOption = (value: string) => ({ value, label: value });

function Plan({ form }: Props) {
  const plan = form.control("plan");
  return (
    <Select
      aria-label="Plan"
      options={plans.map(toOption)}
      {...plan}
      value={plan.value ? toOption(plan.value) : null}
      onChange={(option) => plan.onChange(option?.value)}
    />
  );
}

function Topics({ form }: Props) {
  const chosen = form.control("topics");
  return (
    <Select
      aria-label="Topics"
      isMulti
      options={topics.map(toOption)}
      {...chosen}
      value={chosen.value.map(toOption)}
      onChange={(options) => chosen.onChange(options.map((option) => option.value))}
    />
  );
}

export function ReactSelect({ form }: Props) {
  return (
    <>
      <Plan form={form} />
      <p {...form.errorProps("plan")}>{form.errors.plan}</p>
      <Topics form={form} />
      <p {...form.errorProps("topics")}>{form.errors.topics}</p>
    </>
  );
}
