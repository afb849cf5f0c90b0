import { Interface, type InferInput, type InferType } from "reliant-type";
import { same } from "./types";

const Plain = Interface({ total: "number", lines: [{ qty: "int", total: "number" }] });
const Order = Plain.compute("lines.*.total", ({ parent, values }) => {
  same<typeof parent, { qty: number; total: number }>(true);
  same<typeof values, InferType<typeof Plain>>(true);
  return parent.qty * 2;
}).compute("total", ({ values, context }) => values.lines.length * context.rate);

same<InferType<typeof Order>, InferType<typeof Plain>>(true);
export const withoutTotals: InferInput<typeof Order> = { lines: [{ qty: 1 }] };
// @ts-expect-error -- only the computed fields are optional
export const withoutQty: InferInput<typeof Order> = { lines: [{}] };
// @ts-expect-error -- no such field
Plain.compute("sum", () => 1);
// @ts-expect-error -- the result is of the field's type
Plain.compute("total", () => "1");
