import { useReliantForm } from "reliant-type/vue";
import { h } from "vue";
import { SignUp } from "./interface.js";

export function setup({ onSubmit }) {
  const { formProps, register, errors } = useReliantForm(SignUp, { onSubmit });
  const row = (name) => h("p", [h("input", register(name)), errors.value[name]]);
  return () => h("form", formProps, ["email", "password", "name"].map(row));
}
