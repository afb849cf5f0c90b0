// No library, and so no form state: the floor.
import { createElement, useState } from "react";
import { errorOf, INITIAL } from "../rule.js";
import { fields, row } from "./page.js";

function Field({ name }) {
  const [value, setValue] = useState(INITIAL);
  return row({ name, value, onChange: (event) => setValue(event.target.value) }, errorOf(value));
}

export const formOf = (names) => () => createElement("form", null, fields(Field, names));
