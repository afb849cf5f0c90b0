// A plain function on each field, which is less work than a schema for the form.
import { useField, useForm } from "@tanstack/react-form";
import { createElement as h } from "react";
import { content, error, field, fields } from "../react.js";
import { errorOf, initialValuesOf } from "../rule.js";

const textValidators = { onChange: ({ value }) => errorOf(value) };

/** The props of a text field's control, and its error. */
export function useText(form, name, validators = textValidators) {
  const { state, handleChange, handleBlur } = useField({ form, name, validators });
  const onChange = (event) => handleChange(event.target.value);
  return [{ name, value: state.value, onChange, onBlur: handleBlur }, state.meta.errors[0]];
}

function PlainField({ form, name }) {
  const [props, message] = useText(form, name);
  return field(name, props, error(message));
}

export function formOf(names, Field = PlainField) {
  const defaultValues = initialValuesOf(names);
  return function Form() {
    return h("form", null, content(fields(Field, names, { form: useForm({ defaultValues }) })));
  };
}
