import { loadSchema } from "reliant-type";
import { asJson } from "./asJson.js";
import { forms } from "./forms.js";

/** What a test can see of the page. */
export const probe = (globalThis.probe = { outputs: [], renders: [] });

/** Has `mount` show the form that the page names. One that the bundle lacks is fetched as JSON. */
export async function start(mount) {
  const { name, reply } = JSON.parse(document.getElementById("props").textContent);
  const setup = forms[name] ?? { schema: loadSchema(await (await fetch(`/${name}.json`)).text()) };
  const container = document.getElementById("app");
  mount(container, { ...setup, reply }, container.hasChildNodes());
}

/** The handler of each form: it posts the form, so that the server checks it again. */
export async function post(output) {
  const request = { method: "POST", body: new FormData(document.forms[0]), headers: { accept: "application/json" } };
  const answer = await (await fetch(location.pathname, request)).json();
  probe.store.setErrors(answer.reply.errors);
  probe.outputs.push({ page: asJson(output), server: answer.output });
}

/** A form that notes each render of a field, which has to ask for the props of its error. */
export const countingRenders = (form) => ({
  ...form,
  errorProps(name) {
    probe.renders.push(name);
    return form.errorProps(name);
  },
});
