import { useRef } from "react";
import { flushSync } from "react-dom";
import { useFieldArray, useReliantForm, useUndoHistory } from "reliant-type/react";
import { useInspector } from "../../forms/inspection";
import { Input } from "../Input";
import { Order } from "./schema";
import { useDoubleClickGuard } from "./doubleClick";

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
  const { canUndo, undo } = useUndoHistory(form);
  const doubleClick = useDoubleClickGuard();
  const addButton = useRef<HTMLButtonElement>(null);
  useInspector(form.store); // Only for this page's "Live state".

  function removeItem(index: number) {
    doubleClick.arm();
    flushSync(() => remove(index));
    const nearest = Math.min(index, rows.length - 2);
    if (nearest < 0) addButton.current?.focus();
    else form.focus(`items.${nearest}.product`);
  }

  return (
    <form {...form.formProps} {...doubleClick.props}>
      {rows.map(({ key, index, name }) => (
        <fieldset key={key} className="row">
          <legend>Item {index + 1}</legend>
          <Input form={form} name={`${name}.product`} />
          <Input form={form} name={`${name}.quantity`} />
          <Input form={form} name={`${name}.size`} />
          <Input form={form} name={`${name}.total`} label="Amount" />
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
            <button type="button" onClick={() => removeItem(index)}>
              Remove
            </button>
          </div>
        </fieldset>
      ))}
      <div className="field wide">
        <div className="actions">
          <button type="button" aria-disabled={!canUndo} onClick={undo}>
            Undo
          </button>
          <button type="button" ref={addButton} onClick={() => append({ quantity: 1 })}>
            Add an item
          </button>
        </div>
        <p {...form.errorProps("items")}>{form.field("items").error}</p>
      </div>
      <Input form={form} name="delivery" />
      <Input form={form} name="address" />
      <Input form={form} name="total" />
      <button>Place order</button>
    </form>
  );
}
