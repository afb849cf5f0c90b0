import { createElement as h } from "react";
import { useFieldArray, useForm, useWatch } from "react-hook-form";
import { FieldError, textRules } from "../plain/hookForm.js";
import { content, field } from "../react.js";
import { row, VAT_MESSAGE } from "./row.js";

function Row({ control, register, name, rules }) {
  const business = useWatch({ control, name: `${name}.business`, exact: true });
  const text = (key) =>
    field(key, register(`${name}.${key}`, rules?.[key]), h(FieldError, { control, name: `${name}.${key}` }));
  return row(text("name"), register(`${name}.business`), business && text("vatId"));
}

export function hookFormOf(rows, { rules, resolver }) {
  const defaultValues = { rows };
  return function Form() {
    const { control, register } = useForm({ defaultValues, resolver, mode: "onChange" });
    const { fields } = useFieldArray({ control, name: "rows" });
    const rowOf = ({ id }, index) => h(Row, { key: id, control, register, rules, name: `rows.${index}` });
    return h("form", null, content(fields.map(rowOf)));
  };
}

const vatRules = { minLength: { value: 8, message: VAT_MESSAGE }, maxLength: { value: 14, message: VAT_MESSAGE } };

export const formOf = (rows) => hookFormOf(rows, { rules: { name: textRules, vatId: vatRules } });
