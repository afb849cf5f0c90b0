import { Live } from "reliant-type";
import { forms, probe, save } from "./forms.js";
import { formHtml, stepHtml } from "./html.js";
import { showRows } from "./showRows.js";
import "./starRating.js";

globalThis.start = (container, { name, reply }, hydrates) => {
  const { schema, options, layout, posts } = forms[name];
  if (!hydrates) container.innerHTML = formHtml(name);
  const find = (selector) => container.querySelector(selector);
  const form = Live.form(schema, { ...options, reply });
  const { store } = form;
  if (!posts) form.onSubmit((isValid, data) => isValid && save(data));
  form.bindForm(find("form"));

  let step = 0;
  find("[type=button]").onclick = () => (find("fieldset").innerHTML = stepHtml(layout, (step = 1 - step)));
  store.subscribe(({ isSubmitting, isValidating }) => {
    find("fieldset").disabled = isSubmitting;
    find("output").textContent = isValidating ? "Checking" : "Idle";
  });
  for (const list of layout.filter((item) => item.row)) {
    const show = () => showRows(find("[data-rows]"), list, store.array(list.name).keys);
    store.subscribeField(list.name, show);
    show();
  }
  Object.assign(probe, { store, stop: form.destroy });
};
