import { Interface, type InferType } from "reliant-type";

export const Order = Interface({
  items: [
    {
      product: "Notebook|Pencil|Mug|Shirt",
      quantity: "int(1,99)",
      size: "when product=Shirt *? S|M|L",
    },
  ],
  delivery: "Pickup|Courier",
  address: "when delivery=Courier *? string(5,80)",
}).rule("items", (items) => items.length > 0 || "Add at least one item");

export type Order = InferType<typeof Order>;
