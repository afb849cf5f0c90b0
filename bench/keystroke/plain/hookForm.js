// Uncontrolled inputs, and a subscription to one name for each error: only that error renders again.
import { createElement as h } from "react";
import { get, useForm, useFormState } from "react-hook-form";
import { content, error, field } from "../react.js";
import { initialValuesOf, MESSAGE } from "../rule.js";

export const textRules = { minLength: { value: 2, message: MESSAGE }, maxLength: { value: 50, message: MESSAGE } };

export function FieldError({ control, name }) {
  const { errors } = useFormState({ control, name, exact: true });
  return error(get(errors, name)?.message);
}

export function hookFormOf(names, { rules, resolver }) {
  const defaultValues = initialValuesOf(names);
  return function Form() {
    const { control, register } = useForm({ defaultValues, resolver, mode: "onChange" });
    const fieldOf = (name) => field(name, register(name, rules), h(FieldError, { control, name }));
    return h("form", null, content(names.map(fieldOf)));
  };
}

export const formOf = (names) => hookFormOf(names, { rules: textRules });
