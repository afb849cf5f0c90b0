// What the three pages share: the schema, the layout, and where a valid form goes.
import { Interface } from "reliant-type";
import { probe, save } from "../../../forms/pages/forms.js";
import { fields, seatFields } from "../fields.js";
import { observe } from "./observe.js";

const { exit, hasAsyncRule, initialValues } = JSON.parse(new URLSearchParams(location.search).get("settings"));

const plainSchema = Interface({
  title: "string!",
  code: "string?",
  nick: "string?",
  motto: "string?",
  notes: "text?",
  address: { city: "string?" },
  count: "int(1,999)?",
  day: "date?",
  agree: "boolean",
  tags: "(a|b|c)[]",
  kind: "personal|business?",
  vatId: "when kind=business *? string!",
  reason: "when agree *? string?",
  role: "admin|guest?",
  days: "(mon|tue|wed)[]",
  token: "string?",
  labels: "string[]",
  seats: [{ name: "string(1,6)?", wish: "string?", vip: "boolean", meal: "fish|veg?", side: "aisle|window?" }],
});

const passLater = () => new Promise((resolve) => setTimeout(resolve, 5, true));
export const schema = hasAsyncRule ? plainSchema.rule("title", passLater) : plainSchema;
export const options = { initialValues, onSubmit: exit === "handler" ? save : undefined };

const actionBodies = [];
export const formAttributes = {
  handler: {},
  url: { action: "/posts", method: "post", target: "answer" },
  function: { action: async (formData) => void actionBodies.push(`${new URLSearchParams(formData)}`) },
}[exit];

export const toCapitals = ({ target }) => void (target.value = target.value.toUpperCase());

/** The items on the page, as the shared components take them. */
export function layoutOf({ unmounted, disabled }) {
  const itemsOf = (some, prefix = "") =>
    some
      .filter(({ name, type }) => type !== "none" && !unmounted.includes(prefix + name))
      .map((field) => ({
        ...field,
        attributes: {
          ...field.attributes,
          disabled: disabled.includes(prefix + field.name),
          ...(field.capitals && { onInput: toCapitals }),
        },
      }));
  const seats = { name: "seats", row: itemsOf(seatFields, "seats."), disabled: disabled.includes("seats") };
  return { items: itemsOf(fields), seats: unmounted.includes("seats") ? undefined : seats };
}

export const firstView = { unmounted: [], disabled: [] };

/** Gives the test the store, and the function that shows another view. */
export const expose = (store, show) => void Object.assign(probe, { store, show });

probe.observe = ({ posts, invalidNames }) => observe(plainSchema, [...posts, ...actionBodies], invalidNames);

// Messages move nothing here, and the answer to a post leaves the page in place.
document.body.insertAdjacentHTML(
  "beforeend",
  `<style>p { display: inline-block; height: 20px !important; margin-left: 8px }</style><iframe name="answer" hidden></iframe>`,
);
