import { configure } from "arktype/config";
import { generatesCode } from "../setting.js";

// ArkType reads its configuration as it loads. Only a parse drops unknown keys; `allows` ignores them.
configure({ jitless: !generatesCode, onUndeclaredKey: "delete" });
const { type } = await import("arktype");

const name = "2 <= string <= 50";
const age = "18 <= number.integer <= 120";

export const schemas = {
  plain: () =>
    type({
      id: "number",
      title: "string",
      body: "string",
      score: "number",
      offset: "number",
      published: "boolean",
      author: "string",
      views: "number",
      pinned: "boolean",
    }),
  user: () =>
    type({
      id: "string.uuid",
      email: "string.email",
      name,
      age,
      role: "'admin' | 'member' | 'guest'",
      "website?": "string.url",
      active: "boolean",
      tags: "string[] <= 10",
      address: { street: "string > 0", city: "string > 0", zip: /^\d{5}$/ },
    }),
  order: () =>
    type({
      id: "string",
      paid: "boolean",
      rows: type({ sku: "string", quantity: "number.integer >= 1", price: "number >= 0" }).array(),
    }),
  conditions: () =>
    type.or(
      { kind: "'personal'", name, vatId: "null", age },
      { kind: "'business'", name, vatId: "8 <= string <= 14", seats: "number.integer >= 1" },
    ),
};

export const parser = (schema) => (input) => {
  const output = schema(input);
  return output instanceof type.errors ? undefined : output;
};
export const guard = (schema) => (input) => schema.allows(input);
export const issues = (schema) => (input) => schema(input).issues;
