// A plain function on each field. A schema for the form would check every field, after a wait of 5 ms.
import { useField, useForm } from "vee-validate";
import { errorOf, initialValuesOf } from "../rule.js";
import { field, formWith } from "./page.js";

const rule = (text) => errorOf(text) ?? true;

function useRow(name) {
  const { value, errorMessage, handleChange, handleBlur } = useField(name, rule);
  return () => field(name, { name, value: value.value, onInput: handleChange, onBlur: handleBlur }, errorMessage.value);
}

export function formOf(names) {
  const initialValues = initialValuesOf(names);
  return formWith(names, useRow, () => void useForm({ initialValues }));
}
