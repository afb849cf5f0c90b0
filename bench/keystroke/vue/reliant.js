import { Interface } from "reliant-type";
import { useField, useReliantForm } from "reliant-type/vue";
import { fill, initialValuesOf } from "../rule.js";
import { field, formWith } from "./page.js";

function useRow(name) {
  const state = useField(name);
  return () => field(name, state.props, state.error, state.errorProps);
}

export function formOf(names) {
  const schema = Interface(fill(names, () => "string(2,50)"));
  const initialValues = initialValuesOf(names);
  return formWith(names, useRow, () => useReliantForm(schema, { initialValues, mode: "onChange" }).formProps);
}
