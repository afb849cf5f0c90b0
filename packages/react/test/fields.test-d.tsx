import { Interface, loadSchema } from "reliant-type";
import { Fields, useReliantForm, type FieldComponentProps, type FormOf } from "reliant-type/react";

const Address = Interface({ city: "string!" });
const Order = Interface({ email: "email", plan: "free|team", billing: Address, lines: [{ product: "tea|coffee" }] });
const form = useReliantForm(Order);

const Text = ({ field, inputProps }: FieldComponentProps) => <input {...inputProps} {...field.props} />;
const Select = ({ field, options }: FieldComponentProps) => (
  <select {...field.control()}>
    {options.map(({ value, label }) => (
      <option value={`${value}`}>{label}</option>
    ))}
  </select>
);
const NeedsMore = (_props: FieldComponentProps & { colour: string }) => null;

export const AnyForm = <Schema,>(props: { form: FormOf<Schema> }) => <Fields form={props.form} />;

export const accepted = [
  <Fields />,
  <Fields name="anything" components={{ string: Text, "any.path": Text }} />,
  <Fields form={form} name="lines.0.product" />,
  <Fields form={form} only={["email", "billing.city", ["lines", 0]]} />,
  <Fields form={form.scope("billing")} name="city" />,
  <Fields form={form} components={{ choice: Select, ".email": Text, "lines.*.product": Select, billing: Text }} />,
  <Fields
    form={form}
    optionLabels={{ plan: { free: "Free" }, "lines.*.product": { tea: "Tea" } }}
    words={{ add: "+" }}
  />,
  <Fields form={useReliantForm(loadSchema("{}"))} only={["a.b"]} optionLabels={{ a: { b: "B" } }} />,
];

export const refused = [
  // @ts-expect-error -- no such field
  <Fields form={form} name="emial" />,
  // @ts-expect-error -- no such field
  <Fields form={form} only={["email", "billing.town"]} />,
  // @ts-expect-error -- a scope's paths start in it
  <Fields form={form.scope("billing")} name="email" />,
  // @ts-expect-error -- neither a kind nor a path
  <Fields form={form} components={{ select: Select }} />,
  // @ts-expect-error -- no such field
  <Fields form={form} components={{ ".emial": Text }} />,
  // @ts-expect-error -- nobody would give it its colour
  <Fields form={form} components={{ string: NeedsMore }} />,
  // @ts-expect-error -- no such field
  <Fields form={form} optionLabels={{ tariff: { free: "Free" } }} />,
  // @ts-expect-error -- no such word
  <Fields form={form} words={{ append: "+" }} />,
];
