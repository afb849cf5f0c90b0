import { formOf as formWith, useText } from "../plain/tanstack.js";
import { textField } from "./textField.js";

function Field({ form, name }) {
  return textField(name, ...useText(form, name));
}

export const formOf = (names) => formWith(names, Field);
