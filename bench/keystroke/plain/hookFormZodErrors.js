// The short way, as in React Hook Form's own examples: the whole form renders when an error changes.
import { createElement as h } from "react";
import { useForm } from "react-hook-form";
import { content, error, field } from "../react.js";
import { initialValuesOf } from "../rule.js";
import { resolverOf, schemaOf } from "./hookFormZod.js";

export function formOf(names) {
  const options = { defaultValues: initialValuesOf(names), resolver: resolverOf(schemaOf(names)), mode: "onChange" };
  return function Form() {
    const { register, formState } = useForm(options);
    const fieldOf = (name) => field(name, register(name), error(formState.errors[name]?.message));
    return h("form", null, content(names.map(fieldOf)));
  };
}
