import { createElement as h } from "react";
import { Interface } from "reliant-type";
import { FieldError, useReliantForm } from "reliant-type/react";
import { content, field } from "../react.js";
import { fill, initialValuesOf } from "../rule.js";

/** A form whose content is `render(form)`. */
export function formWith(names, render) {
  const schema = Interface(fill(names, () => "string(2,50)"));
  const initialValues = initialValuesOf(names);
  return function Form() {
    const form = useReliantForm(schema, { initialValues, mode: "onChange" });
    return h("form", form.formProps, content(render(form)));
  };
}

export const formOf = (names) =>
  formWith(names, (form) => names.map((name) => field(name, form.register(name), h(FieldError, { form, name }))));
