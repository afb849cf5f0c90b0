import { Form, useField, useForm } from "@formisch/react";
import { createElement as h } from "react";
import * as v from "valibot";
import { content, error, field, fields } from "../react.js";
import { fill, initialValuesOf } from "../rule.js";

function PlainField({ form, name }) {
  const { props, input, errors } = useField(form, { path: [name] });
  return field(name, { ...props, value: input }, error(errors?.[0]));
}

export function formOf(names, Field = PlainField) {
  const schema = v.object(fill(names, () => v.pipe(v.string(), v.minLength(2), v.maxLength(50))));
  const initialInput = initialValuesOf(names);
  return function Page() {
    const form = useForm({ schema, initialInput, validate: "input" });
    return h(Form, { of: form, onSubmit() {} }, content(fields(Field, names, { form })));
  };
}
