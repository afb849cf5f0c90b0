import { createElement as h } from "react";
import { Interface } from "reliant-type";
import { FieldError, useField, useFieldArray, useReliantForm } from "reliant-type/react";
import { content, field } from "../react.js";
import { row } from "./row.js";

/** A form whose content is the component `Content`. */
export function formWith(rows, Content) {
  const schema = Interface({
    rows: [{ name: "string(2,50)", business: "boolean", vatId: "when business *? string(8,14)" }],
  });
  const initialValues = { rows };
  return function Form() {
    const form = useReliantForm(schema, { initialValues, mode: "onChange" });
    return h("form", form.formProps, content(h(Content, { form })));
  };
}

function Row({ form, name }) {
  const { active } = useField(form, `${name}.vatId`);
  const text = (key) => field(key, form.register(`${name}.${key}`), h(FieldError, { form, name: `${name}.${key}` }));
  return row(text("name"), form.register(`${name}.business`), active && text("vatId"));
}

function Rows({ form }) {
  return useFieldArray(form, "rows").rows.map(({ key, name }) => h(Row, { key, form, name }));
}

export const formOf = (rows) => formWith(rows, Rows);
