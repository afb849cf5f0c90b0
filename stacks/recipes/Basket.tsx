import { useEffect, useRef, useState } from "react";
import { Interface, type InferType } from "reliant-type";
import { FieldError, useFieldArray, useReliantForm, type FormOf } from "reliant-type/react";

const Line = Interface({ item: "string!", quantity: "int(1,)" });
const Order = Interface({ lines: Line.array() });
type Order = InferType<typeof Order>;

export function Basket({ order, save }: { order: Order; save: (order: Order) => void }) {
  const form = useReliantForm(Order, { initialValues: order, onSubmit: save });
  const { rows } = useFieldArray(form, "lines");
  const [editedKey, setEditedKey] = useState<(typeof rows)[number]["key"]>();
  const edited = rows.find(({ key }) => key === editedKey);
  return (
    <>
      <form {...form.formProps}>
        {rows.map(({ key, name }) => (
          <button key={key} type="button" onClick={() => setEditedKey(key)}>
            {form.field(`${name}.quantity`).parsed} × {form.field(`${name}.item`).parsed}
          </button>
        ))}
        <button>Save</button>
      </form>
      {edited && <LineDialog row={form.scope(edited.name)} onClose={() => setEditedKey(undefined)} />}
    </>
  );
}

function LineDialog({ row, onClose }: { row: FormOf<typeof Line>; onClose: () => void }) {
  const dialog = useRef<HTMLDialogElement>(null);
  const form = useReliantForm(Line, {
    initialValues: row.getState().parsed,
    onSubmit(line) {
      row.setValues(line);
      dialog.current?.close();
    },
  });
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} aria-label="Edit the line" onClose={onClose}>
      <form {...form.formProps}>
        <input aria-label="Item" {...form.register("item")} />
        <FieldError form={form} name="item" />
        <input aria-label="Quantity" {...form.register("quantity")} />
        <FieldError form={form} name="quantity" />
        <button type="button" onClick={() => dialog.current?.close()}>
          Cancel
        </button>
        <button>Apply</button>
      </form>
    </dialog>
  );
}
