import { useField, useForm } from "@tanstack/react-form";
import { createElement as h } from "react";
import { useText } from "../plain/tanstack.js";
import { content, error, field } from "../react.js";
import { row, vatErrorOf } from "./row.js";

const vatValidators = { onChange: ({ value }) => vatErrorOf(value) };

function Text({ form, label, name, validators }) {
  const [props, message] = useText(form, name, validators);
  return field(label, props, error(message));
}

function Row({ form, name }) {
  const { state, handleChange } = useField({ form, name: `${name}.business` });
  return row(
    h(Text, { form, label: "name", name: `${name}.name` }),
    { name: `${name}.business`, checked: state.value, onChange: (event) => handleChange(event.target.checked) },
    state.value && h(Text, { form, label: "vatId", name: `${name}.vatId`, validators: vatValidators }),
  );
}

export function formOf(rows) {
  const defaultValues = { rows };
  return function Form() {
    const form = useForm({ defaultValues });
    const { state } = useField({ form, name: "rows", mode: "array" });
    const rowOf = (_, index) => h(Row, { key: index, form, name: `rows[${index}]` });
    return h("form", null, content(state.value.map(rowOf)));
  };
}
