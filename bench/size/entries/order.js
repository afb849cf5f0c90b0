import { createElement as h } from "react";
import { Interface } from "reliant-type";
import { useFieldArray, useReliantForm } from "reliant-type/react";

const isKnown = async (email) => (await fetch(`/customers/${email}`)).ok;

export const Order = Interface({ email: "email", due: "date", lines: [{ item: "string!", qty: "int(1,)" }] }).rule(
  "email",
  async (email) => (await isKnown(email)) || "Unknown customer",
);

export function OrderForm({ onSubmit }) {
  const form = useReliantForm(Order, { onSubmit });
  const lines = useFieldArray(form, "lines");
  const input = (name) => h("p", { key: name }, h("input", form.register(name)), form.errors[name]);
  const line = ({ key }, index) => h("div", { key }, [`lines.${index}.item`, `lines.${index}.qty`].map(input));
  const add = h("button", { type: "button", onClick: () => lines.append({}) }, "Add");
  return h("form", form.formProps, ["email", "due"].map(input), lines.rows.map(line), add);
}
