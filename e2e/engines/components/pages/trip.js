// A form whose controls are components. On the page called "posted" it goes to a URL.
import { Interface, parseFormData } from "reliant-type";
import { probe, save } from "../../../forms/pages/forms.js";

const Address = Interface({ street: "string!", city: "string?" });

export const schema = Interface({
  name: "string!",
  guests: "int(1,9)?",
  day: "date?",
  plan: "free|team",
  extras: "(bike|boat)[]",
  note: "string?",
  billing: Address,
  shipping: Address,
  stops: [Address],
});

const initialValues = {
  name: "Ada",
  guests: 2,
  day: new Date("2024-05-03"),
  plan: "free",
  billing: { street: "High St" },
  shipping: { street: "Low St" },
  stops: [{ street: "First" }, { street: "Second" }],
};

export const optionsOf = (name) => ({ initialValues, onSubmit: name === "posted" ? undefined : save });

export const attributesOf = (name) => (name === "posted" ? { action: "/posts", method: "post", target: "answer" } : {});

/** What a picker does with a local `Date`. */
export const dayShown = (date) => date?.toDateString() ?? "No day";
export const dayAfter = (date) => new Date(date.getFullYear(), date.getMonth(), date.getDate() + 1);

export const toggled = (list, one) => (list.includes(one) ? list.filter((other) => other !== one) : [...list, one]);

export function expose({ store, focus, scope }) {
  const parse = (body) => parseFormData(schema, new URLSearchParams(body)).data;
  Object.assign(probe, { store, focus, scope, parse });
}

document.body.insertAdjacentHTML("beforeend", `<iframe name="answer" hidden></iframe>`);
