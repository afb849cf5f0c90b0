import { useFieldArray, useReliantForm } from "reliant-type/react";
import { useInspector } from "../../forms/inspection";
import { Input } from "../Input";
import { Order } from "./schema";

export function OrderForm({ save }: { save: (order: Order) => void }) {
  const form = useReliantForm(Order, {
    initialValues: {
      items: [
        { product: "Notebook", quantity: 2 },
        { product: "Shirt", quantity: 1 },
      ],
      delivery: "Pickup",
    },
    onSubmit: save,
  });
  const { rows, append, move, remove } = useFieldArray(form, "items");
  useInspector(form.store); // Only for this page's "Live state".

  return (
    <form {...form.formProps}>
      {rows.map(({ key, index, name }) => (
        <fieldset key={key} className="row">
          <legend>Item {index + 1}</legend>
          <Input form={form} name={`${name}.product`} />
          <Input form={form} name={`${name}.quantity`} />
          <Input form={form} name={`${name}.size`} />
          <div className="row-actions">
            <button
              type="button"
              disabled={index === 0}
              onClick={() => move(index, index - 1)}
            >
              Up
            </button>
            <button
              type="button"
              disabled={index === rows.length - 1}
              onClick={() => move(index, index + 1)}
            >
              Down
            </button>
            <button type="button" onClick={() => remove(index)}>
              Remove
            </button>
          </div>
        </fieldset>
      ))}
      <div className="field wide">
        <button type="button" onClick={() => append({ quantity: 1 })}>
          Add an item
        </button>
        <p {...form.errorProps("items")}>{form.field("items").error}</p>
      </div>
      <Input form={form} name="delivery" />
      <Input form={form} name="address" />
      <button>Place order</button>
    </form>
  );
}
