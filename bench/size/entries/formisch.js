import { Field, Form, useForm } from "@formisch/react";
import { createElement as h } from "react";
import * as v from "valibot";

const text = (min, max) => v.pipe(v.string(), v.minLength(min), v.maxLength(max));
const SignUp = v.object({ email: v.pipe(v.string(), v.email()), password: text(8, 128), name: text(2, 50) });

export function SignUpForm({ onSubmit }) {
  const form = useForm({ schema: SignUp });
  const show = (field) => h("p", null, h("input", { ...field.props, value: field.input }), field.errors?.[0]);
  const row = (name) => h(Field, { key: name, of: form, path: [name] }, show);
  return h(Form, { of: form, onSubmit }, ["email", "password", "name"].map(row));
}
