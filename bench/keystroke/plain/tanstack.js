// A plain function on each field, which is less work than a schema for the form.
import { useField, useForm } from "@tanstack/react-form";
import { createElement } from "react";
import { errorOf, initialValuesOf } from "../rule.js";
import { fields, row } from "./page.js";

const validators = { onChange: ({ value }) => errorOf(value) };

function Field({ form, name }) {
  const { state, handleChange, handleBlur } = useField({ form, name, validators });
  const onChange = (event) => handleChange(event.target.value);
  return row({ name, value: state.value, onChange, onBlur: handleBlur }, state.meta.errors[0]);
}

export function formOf(names) {
  const defaultValues = initialValuesOf(names);
  return function Form() {
    return createElement("form", null, fields(Field, names, { form: useForm({ defaultValues }) }));
  };
}
