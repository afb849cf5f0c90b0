import { Interface, type InferType } from "reliant-type";
import { FieldError, useFieldArray, useReliantForm } from "reliant-type/react";

const Order = Interface({ lines: [{ quantity: "int(1,)", price: "number(0,)", total: "number" }], total: "number" })
  .compute("lines.*.total", ({ parent }) => toCents(parent.quantity * parent.price))
  .compute("total", ({ values }) => toCents(values.lines.reduce((sum, line) => sum + line.total, 0)));

const toCents = (amount: number) => Math.round(amount * 100) / 100;
const euros = new Intl.NumberFormat("en", { style: "currency", currency: "EUR" });
const show = (amount: number | undefined) => (amount === undefined ? "–" : euros.format(amount));

export function Totals({ save }: { save: (order: InferType<typeof Order>) => void }) {
  const form = useReliantForm(Order, { initialValues: { lines: [{ quantity: 1, price: 4.5 }] }, onSubmit: save });
  const { rows, append } = useFieldArray(form, "lines");
  return (
    <form {...form.formProps}>
      {rows.map(({ key, name }) => (
        <div key={key}>
          <input aria-label="Quantity" {...form.register(`${name}.quantity`)} />
          <input aria-label="Price" {...form.register(`${name}.price`)} />
          <output aria-label="Amount">{show(form.field(`${name}.total`).parsed)}</output>
          <FieldError form={form} name={`${name}.quantity`} />
          <FieldError form={form} name={`${name}.price`} />
        </div>
      ))}
      <button type="button" onClick={() => append({ quantity: 1 })}>
        Add a line
      </button>
      <output aria-label="Total">{show(form.field("total").parsed)}</output>
      <button>Save</button>
    </form>
  );
}
