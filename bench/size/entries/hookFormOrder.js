import { zodResolver } from "@hookform/resolvers/zod";
import { createElement as h } from "react";
import { get, useFieldArray, useForm } from "react-hook-form";
import * as z from "zod";

const isKnown = async (email) => (await fetch(`/customers/${email}`)).ok;

const Order = z.object({
  email: z.email().refine(isKnown, "Unknown customer"),
  due: z.coerce.date(),
  lines: z.array(z.object({ item: z.string().min(1), qty: z.coerce.number().int().min(1) })),
});

export function OrderForm({ onSubmit }) {
  const { register, handleSubmit, formState, control } = useForm({ resolver: zodResolver(Order) });
  const lines = useFieldArray({ control, name: "lines" });
  const input = (name) => h("p", { key: name }, h("input", register(name)), get(formState.errors, name)?.message);
  const line = ({ id }, index) => h("div", { key: id }, [`lines.${index}.item`, `lines.${index}.qty`].map(input));
  const add = h("button", { type: "button", onClick: () => lines.append({}) }, "Add");
  return h("form", { onSubmit: handleSubmit(onSubmit) }, ["email", "due"].map(input), lines.fields.map(line), add);
}
