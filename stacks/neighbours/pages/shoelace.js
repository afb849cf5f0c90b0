import { Interface, Live } from "reliant-type";
import { container, name, props } from "../../support/address.js";

const forms = {
  Note: [{ text: "string!" }, `<sl-input label="Text" name="text"></sl-input>`],
  Order: [
    { first: "string!", last: "string!", terms: "boolean", alerts: "boolean", plan: "free|team" },
    `<sl-input label="First" name="first"></sl-input>
     <sl-input label="Last" name="last" value="Lovelace"></sl-input>
     <sl-checkbox name="terms">Terms</sl-checkbox>
     <sl-switch name="alerts" checked>Alerts</sl-switch>
     <sl-select label="Plan" name="plan" value="free">
       <sl-option value="free">Free</sl-option>
       <sl-option value="team">Team</sl-option>
     </sl-select>`,
  ],
};
const [definition, controls] = forms[name];

// Either way, the form is bound before the elements' first render.
if (!props.definedLate) await import("./shoelaceElements.js");
container.innerHTML = `<form method="post">${controls}<button>Send</button></form>`;
const live = Live.form(Interface(definition));
live.bindForm(document.forms[0]);
globalThis.form = live.store;
await import("./shoelaceElements.js");
