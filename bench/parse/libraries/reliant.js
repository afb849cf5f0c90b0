// No setting: a schema switches to generated code by itself once it is hot.
import { userDefinition } from "../../common/user.js";

const { Interface } = await import(process.env.BENCH_ENTRY ?? "reliant-type");

export const schemas = {
  plain: () =>
    Interface({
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
  user: () => Interface(userDefinition()),
  order: () =>
    Interface({ id: "string", paid: "boolean", rows: [{ sku: "string", quantity: "int(1,)", price: "number(0,)" }] }),
  conditions: () =>
    Interface({
      kind: "personal|business",
      name: "string(2,50)",
      vatId: "when kind=business *? string(8,14) : =null",
      seats: "when kind=business *? int(1,)",
      age: "when kind=personal *? int(18,120)",
    }),
};

export const parser = (schema) => (input) => schema.safeParse(input).data;
export const guard = (schema) => (input) => schema.is(input);
export const issues = (schema) => (input) => schema.safeParse(input).errors;

/**
 * Like `schemas.user`, but no type string is ever found in the cache of 1,000: the definitions differ in trailing
 * white space, and 2,816 strings come round in turn.
 */
export function uncachedUser() {
  const pad = (definition, space) =>
    typeof definition === "string"
      ? definition + space
      : Object.fromEntries(
          Object.entries(definition).map(([key, inner], at) => [key, pad(inner, space + " ".repeat(at))]),
        );
  const spaces = (index) => index.toString(2).padStart(8, "0").replaceAll("0", " ").replaceAll("1", "\t");
  const definitions = JSON.parse(
    JSON.stringify(Array.from({ length: 256 }, (_, index) => pad(userDefinition(), spaces(index)))),
  );
  let turn = 0;
  return () => Interface(definitions[turn++ % definitions.length]);
}
