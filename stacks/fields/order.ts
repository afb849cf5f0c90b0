import { Interface } from "reliant-type";

export const Order = Interface({
  email: "email",
  business: "boolean",
  vatId: "when business *? string(8,14)",
  delivery: "date.iso",
  lines: Interface({ product: "tea|coffee", count: "int(1,)" }).array(1, 5),
});
