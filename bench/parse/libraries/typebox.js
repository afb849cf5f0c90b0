import Type from "typebox";
import { Compile } from "typebox/compile";
import Value from "typebox/value";
import { generatesCode } from "../setting.js";

const text = (minLength, maxLength) => Type.String({ minLength, maxLength });
const age = () => Type.Integer({ minimum: 18, maximum: 120 });
const count = () => Type.Integer({ minimum: 1 });

export const schemas = {
  plain: () =>
    Type.Object({
      id: Type.Number(),
      title: Type.String(),
      body: Type.String(),
      score: Type.Number(),
      offset: Type.Number(),
      published: Type.Boolean(),
      author: Type.String(),
      views: Type.Number(),
      pinned: Type.Boolean(),
    }),
  user: () =>
    Type.Object({
      id: Type.String({ format: "uuid" }),
      email: Type.String({ format: "email" }),
      name: text(2, 50),
      age: age(),
      role: Type.Enum(["admin", "member", "guest"]),
      website: Type.Optional(Type.String({ format: "uri" })),
      active: Type.Boolean(),
      tags: Type.Array(Type.String(), { maxItems: 10 }),
      address: Type.Object({
        street: Type.String({ minLength: 1 }),
        city: Type.String({ minLength: 1 }),
        zip: Type.String({ pattern: "^\\d{5}$" }),
      }),
    }),
  order: () =>
    Type.Object({
      id: Type.String(),
      paid: Type.Boolean(),
      rows: Type.Array(Type.Object({ sku: Type.String(), quantity: count(), price: Type.Number({ minimum: 0 }) })),
    }),
  conditions: () =>
    Type.Union([
      Type.Object({ kind: Type.Literal("personal"), name: text(2, 50), vatId: Type.Null(), age: age() }),
      Type.Object({ kind: Type.Literal("business"), name: text(2, 50), vatId: text(8, 14), seats: count() }),
    ]),
};

export function guard(schema) {
  if (!generatesCode) return (input) => Value.Check(schema, input);
  const validator = Compile(schema);
  return (input) => validator.Check(input);
}

// `Parse` returns its input, and `Clean` changes what it is given.
export function parser(schema) {
  const check = guard(schema);
  return (input) => (check(input) ? Value.Clean(schema, Value.Clone(input)) : undefined);
}

export function issues(schema) {
  const validator = Compile(schema);
  return (input) => validator.Errors(input);
}
