import { Checkbox, DatePicker, Input, InputNumber, Radio, Select, Slider, Switch } from "antd";
import dayjs from "dayjs";
import { FieldError, type FormOf } from "reliant-type/react";
import { plans, sizes, topics, type Profile } from "../profile";

const toOption = (value: string) => ({ value, label: value });

export function AntDesign({ form }: { form: FormOf<typeof Profile> }) {
  const { control } = form;
  const plan = control("plan");
  const terms = control("terms");
  const volume = control("volume", "number");
  const start = control("start", "date");
  const birthday = control("birthday", "date");
  return (
    <>
      <Input aria-label="Name" {...control("name")} />
      <FieldError form={form} name="name" />
      <InputNumber aria-label="Age" {...control("age", "number")} />
      <FieldError form={form} name="age" />

      <Select aria-label="Plan" options={plans.map(toOption)} {...plan} value={plan.value || null} />
      <FieldError form={form} name="plan" />
      <Select aria-label="Topics" mode="multiple" options={topics.map(toOption)} {...control("topics")} />
      <FieldError form={form} name="topics" />

      <Checkbox aria-label="Terms" {...terms} checked={terms.value} />
      <FieldError form={form} name="terms" />
      <Switch aria-label="Cookies" {...control("cookies")} />
      <FieldError form={form} name="cookies" />
      <Radio.Group aria-label="Size" options={sizes} {...control("size")} />
      <FieldError form={form} name="size" />
      <Slider ariaLabelForHandle="Volume" {...volume} value={volume.value ?? 0} />
      <FieldError form={form} name="volume" />

      <DatePicker aria-label="Start" format="MM/DD/YYYY" {...start} value={start.value && dayjs(start.value)} />
      <FieldError form={form} name="start" />
      <DatePicker
        aria-label="Birthday"
        format="MM/DD/YYYY"
        {...birthday}
        value={birthday.value && dayjs(birthday.value)}
      />
      <FieldError form={form} name="birthday" />
    </>
  );
}
