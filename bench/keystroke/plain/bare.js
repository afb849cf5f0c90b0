// No library, and so no form state: the floor.
import { createElement as h, useState } from "react";
import { content, error, field, fields } from "../react.js";
import { errorOf, INITIAL } from "../rule.js";

function Field({ name }) {
  const [value, setValue] = useState(INITIAL);
  return field(name, { name, value, onChange: (event) => setValue(event.target.value) }, error(errorOf(value)));
}

export const formOf = (names) => () => h("form", null, content(fields(Field, names)));
