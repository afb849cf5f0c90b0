import { createElement as h } from "react";
import { useController, useForm } from "react-hook-form";
import { textRules } from "../plain/hookForm.js";
import { content, fields } from "../react.js";
import { initialValuesOf } from "../rule.js";
import { textField } from "./textField.js";

function Field({ control, name, rules }) {
  const { field, fieldState } = useController({ control, name, rules });
  const { ref, ...props } = field;
  return textField(name, { ...props, inputRef: ref }, fieldState.error?.message);
}

export function hookFormOf(names, { rules, resolver }) {
  const defaultValues = initialValuesOf(names);
  return function Form() {
    const { control } = useForm({ defaultValues, resolver, mode: "onChange" });
    return h("form", null, content(fields(Field, names, { control, rules })));
  };
}

export const formOf = (names) => hookFormOf(names, { rules: textRules });
