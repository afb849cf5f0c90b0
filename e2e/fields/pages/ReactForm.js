import { createElement as h, useEffect } from "react";
import { Fields, useReliantForm } from "reliant-type/react";
import { countingRenders, post, probe } from "./browser.js";

export function ReactForm({ schema, options, props, reply, countsRenders }) {
  const form = useReliantForm(schema, { ...options, reply, onSubmit: post });
  useEffect(() => void (probe.store = form.store), [form.store]);
  if (countsRenders) probe.renders.push("the page");
  const fields = h(Fields, { ...props, form: countsRenders ? countingRenders(form) : form });
  return h("form", form.formProps, fields, h("button", null, "Submit"));
}
