import { Form, useField, useFieldArray, useForm } from "@formisch/react";
import { createElement as h } from "react";
import * as v from "valibot";
import { content, error, field } from "../react.js";
import { row } from "./row.js";

function Text({ form, index, name }) {
  const { props, input, errors } = useField(form, { path: ["rows", index, name] });
  return field(name, { ...props, value: input }, error(errors?.[0]));
}

function Row({ form, index }) {
  const { props, input } = useField(form, { path: ["rows", index, "business"] });
  const text = (name) => h(Text, { form, index, name });
  return row(text("name"), { ...props, checked: input }, input && text("vatId"));
}

function Rows({ form }) {
  return useFieldArray(form, { path: ["rows"] }).items.map((key, index) => h(Row, { key, form, index }));
}

export function formOf(rows) {
  const text = (min, max) => v.pipe(v.string(), v.minLength(min), v.maxLength(max));
  const variants = [
    v.object({ name: text(2, 50), business: v.literal(false) }),
    v.object({ name: text(2, 50), business: v.literal(true), vatId: text(8, 14) }),
  ];
  const schema = v.object({ rows: v.array(v.variant("business", variants)) });
  const initialInput = { rows };
  return function Page() {
    const form = useForm({ schema, initialInput, validate: "input" });
    return h(Form, { of: form, onSubmit() {} }, content(h(Rows, { form })));
  };
}
