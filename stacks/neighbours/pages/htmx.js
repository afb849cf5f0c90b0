import htmx from "htmx.org";
import { Live } from "reliant-type";
import { container, name, props } from "../../support/address.js";
import { initialValues, Post } from "./post.js";
import { signUp } from "./signUp.js";

const attributes = {
  "hx-post": `hx-post="/save"`,
  "hx-boost": `hx-boost="true" hx-push-url="false" method="post" action="/save"`,
};

const forms = {
  SignUp: {
    create: () => Live.form(signUp[props.schema]),
    controls: `
      <input aria-label="Name" name="name">
      <p data-error-for="name"></p>
      <button name="button" value="send">Send</button>`,
  },
  Post: {
    create: () => Live.form(Post, { initialValues }),
    controls: `
      <input aria-label="Summary" name="summary">
      <p data-error-for="summary"></p>
      <input aria-label="Pinned" name="pinned" type="checkbox" disabled>
      <button name="intent" value="draft">Save a draft</button>
      <button name="intent" value="publish">Publish</button>`,
  },
};
const { create, controls } = forms[name];

container.innerHTML = `<form ${attributes[props.attribute]} hx-target="output">${controls}<output></output></form>`;

// Each listens to the form's submit, and either may be the first to do so.
const steps = [() => htmx.process(container), () => create().bindForm(document.forms[0])];
if (props.first === "Reliant") steps.reverse();
for (const step of steps) step();
