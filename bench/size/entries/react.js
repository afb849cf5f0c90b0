import { createElement as h } from "react";
import { useReliantForm } from "reliant-type/react";
import { SignUp } from "./interface.js";

export function SignUpForm({ onSubmit }) {
  const form = useReliantForm(SignUp, { onSubmit });
  const row = (name) => h("p", { key: name }, h("input", form.register(name)), form.errors[name]);
  return h("form", form.formProps, ["email", "password", "name"].map(row));
}
