import { Interface } from "reliant-type";
import { useField, useReliantForm } from "reliant-type/vue";
import { fill, initialValuesOf } from "../rule.js";
import { formWith, row } from "./page.js";

function useRow(name) {
  const field = useField(name);
  return () => row(field.props, field.error, field.errorProps);
}

export function formOf(names) {
  const schema = Interface(fill(names, () => "string(2,50)"));
  const initialValues = initialValuesOf(names);
  return formWith(names, useRow, () => useReliantForm(schema, { initialValues, mode: "onChange" }).formProps);
}
