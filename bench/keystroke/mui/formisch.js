import { useField } from "@formisch/react";
import { formOf as formWith } from "../plain/formisch.js";
import { textField } from "./textField.js";

function Field({ form, name }) {
  const { props, input, errors } = useField(form, { path: [name] });
  const { ref, ...rest } = props;
  return textField(name, { ...rest, inputRef: ref, value: input }, errors?.[0]);
}

export const formOf = (names) => formWith(names, Field);
