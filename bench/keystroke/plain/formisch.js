import { Form, useField, useForm } from "@formisch/react";
import { createElement } from "react";
import * as v from "valibot";
import { fill, initialValuesOf } from "../rule.js";
import { fields, row } from "./page.js";

function Field({ form, name }) {
  const field = useField(form, { path: [name] });
  return row({ ...field.props, value: field.input }, field.errors?.[0]);
}

export function formOf(names) {
  const schema = v.object(fill(names, () => v.pipe(v.string(), v.minLength(2), v.maxLength(50))));
  const initialInput = initialValuesOf(names);
  return function Page() {
    const form = useForm({ schema, initialInput, validate: "input" });
    return createElement(Form, { of: form, onSubmit() {} }, fields(Field, names, { form }));
  };
}
