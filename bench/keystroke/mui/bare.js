import { createElement as h, useState } from "react";
import { content, fields } from "../react.js";
import { errorOf, INITIAL } from "../rule.js";
import { textField } from "./textField.js";

function Field({ name }) {
  const [value, setValue] = useState(INITIAL);
  return textField(name, { name, value, onChange: (event) => setValue(event.target.value) }, errorOf(value));
}

export const formOf = (names) => () => h("form", null, content(fields(Field, names)));
