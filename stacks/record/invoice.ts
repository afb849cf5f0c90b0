import { Interface, type InferType } from "reliant-type";

export const Invoice = Interface({
  id: "int",
  version: "int",
  title: "string!",
  // A new line has no id until the server gives it one.
  lines: [{ id: "int?", item: "string!", quantity: "number(0,)", cents: "int(0,)", total: "int" }],
  total: "int",
})
  .compute("lines.*.total", ({ parent }) => Math.round(parent.quantity * parent.cents))
  .compute("total", ({ values }) => values.lines.reduce((sum, line) => sum + line.total, 0));

export type Invoice = InferType<typeof Invoice>;
