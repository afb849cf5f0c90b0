// Uncontrolled inputs, and a subscription to one name for each error: only the edited field renders again.
import { createElement } from "react";
import { useForm, useFormState } from "react-hook-form";
import { initialValuesOf, MESSAGE } from "../rule.js";
import { fields, row } from "./page.js";

function Field({ control, register, name, rules }) {
  const { errors } = useFormState({ control, name, exact: true });
  return row(register(name, rules), errors[name]?.message);
}

export function hookFormOf(names, { rules, resolver }) {
  const defaultValues = initialValuesOf(names);
  return function Form() {
    const { control, register } = useForm({ defaultValues, resolver, mode: "onChange" });
    return createElement("form", null, fields(Field, names, { control, register, rules }));
  };
}

const rules = { minLength: { value: 2, message: MESSAGE }, maxLength: { value: 50, message: MESSAGE } };

export const formOf = (names) => hookFormOf(names, { rules });
