import { Live } from "reliant-type";
import { prepare } from "./browser.js";
import { caseOf, probe } from "./cases.js";
import { render } from "./dom.server.js";

globalThis.start = async (container, { name }, hydrates) => {
  const { schema, options, attributes } = caseOf(name);
  const parent = hydrates ? container : await prepare(container, name);
  if (!hydrates) parent.innerHTML = render({ name });
  const form = Live.form(schema, options);
  form.bindForm(Object.assign(parent.querySelector("form"), attributes));
  probe.store = form.store;
};
