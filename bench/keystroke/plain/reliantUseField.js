import { useField } from "reliant-type/react";
import { error, field, fields } from "../react.js";
import { formWith } from "./reliant.js";

function Field({ form, name }) {
  const state = useField(form, name);
  return field(name, state.props, error(state.error, state.errorProps));
}

export const formOf = (names) => formWith(names, (form) => fields(Field, names, { form }));
