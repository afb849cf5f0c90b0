import { useField } from "reliant-type/react";
import { formWith } from "../plain/reliant.js";
import { fields } from "../react.js";
import { textField } from "./textField.js";

function Field({ form, name }) {
  const field = useField(form, name);
  return textField(name, field.control(), field.error);
}

export const formOf = (names) => formWith(names, (form) => fields(Field, names, { form }));
