import { Interface, type InferType } from "reliant-type";

const prices = { Notebook: 4, Pencil: 1, Mug: 9, Shirt: 20 };

export const Order = Interface({
  items: [
    {
      product: "Notebook|Pencil|Mug|Shirt",
      quantity: "int(1,99)",
      size: "when product=Shirt *? S|M|L",
      total: "number",
    },
  ],
  delivery: "Pickup|Courier",
  address: "when delivery=Courier *? string(5,80)",
  total: "number",
})
  .rule("items", (items) => items.length > 0 || "Add at least one item")
  .compute("items.*.total", ({ parent }) => prices[parent.product] * parent.quantity)
  .compute("total", ({ values }) =>
    values.items.reduce((sum, item) => sum + item.total, 0),
  );

export type Order = InferType<typeof Order>;
