import { createElement } from "react";
import { Interface } from "reliant-type";
import { useField, useReliantForm } from "reliant-type/react";
import { fill, initialValuesOf } from "../rule.js";
import { fields, row } from "./page.js";

function Field({ form, name }) {
  const field = useField(form, name);
  return row(field.props, field.error, field.errorProps);
}

export function formOf(names) {
  const schema = Interface(fill(names, () => "string(2,50)"));
  const initialValues = initialValuesOf(names);
  return function Form() {
    const form = useReliantForm(schema, { initialValues, mode: "onChange" });
    return createElement("form", form.formProps, fields(Field, names, { form }));
  };
}
