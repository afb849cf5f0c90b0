import { zodResolver } from "@hookform/resolvers/zod";
import { createElement as h } from "react";
import { useForm } from "react-hook-form";
import { SignUp } from "./zod.js";

export function SignUpForm({ onSubmit }) {
  const { register, handleSubmit, formState } = useForm({ resolver: zodResolver(SignUp) });
  const row = (name) => h("p", { key: name }, h("input", register(name)), formState.errors[name]?.message);
  return h("form", { onSubmit: handleSubmit(onSubmit) }, ["email", "password", "name"].map(row));
}
