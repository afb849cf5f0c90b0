import { Interface, loadSchema, parseFormData, saveSchema } from "reliant-type";
import { asJson } from "./asJson.js";
import { forms } from "./forms.js";

const Survey = Interface(
  {
    name: "string.trim(2,50)",
    role: "student|teacher",
    school: "when role=teacher *? string! --> Name your school",
    from: "date.iso(2030-01-01,)",
    until: "date.iso(@from,)",
    budget: "number(0,,0.05)",
    pupils: Interface({ email: "email" }).array(1, 2).unique("email"),
  },
  { labels: { name: "Your full name", "pupils.*.email": "Pupil's address" } },
);

/** The schemas that a page knows only as JSON. */
const published = new Map([["survey", Survey]]);

/** Adds one, and gives its name. */
export function publish(saved) {
  const name = `published${published.size}`;
  published.set(name, loadSchema(saved));
  return name;
}

export const schemaAsJson = (name) => JSON.stringify(saveSchema(published.get(name)));

export const formNamed = (name) => forms[name] ?? { schema: published.get(name) };

export function check(name, posted) {
  const { success, data, reply } = parseFormData(formNamed(name).schema, posted);
  return { output: success ? asJson(data) : undefined, reply };
}
