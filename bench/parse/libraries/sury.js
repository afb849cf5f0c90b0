// Sury always generates code, and stops at the first error. Each operation is compiled once, ahead of the calls.
import * as S from "sury";

const text = (min, max) => S.string.with(S.minLength, min).with(S.maxLength, max);
const age = () => S.int32.with(S.gte, 18).with(S.lte, 120);
const count = () => S.int32.with(S.gte, 1);

export const schemas = {
  plain: () =>
    S.schema({
      id: S.number,
      title: S.string,
      body: S.string,
      score: S.number,
      offset: S.number,
      published: S.boolean,
      author: S.string,
      views: S.number,
      pinned: S.boolean,
    }),
  user: () =>
    S.schema({
      id: S.uuid,
      email: S.email,
      name: text(2, 50),
      age: age(),
      role: S.union(["admin", "member", "guest"]),
      website: S.optional(S.httpUrl),
      active: S.boolean,
      tags: S.array(S.string).with(S.maxLength, 10),
      address: {
        street: S.string.with(S.nonEmpty),
        city: S.string.with(S.nonEmpty),
        zip: S.string.with(S.pattern, /^\d{5}$/),
      },
    }),
  order: () =>
    S.schema({
      id: S.string,
      paid: S.boolean,
      rows: S.array(S.schema({ sku: S.string, quantity: count(), price: S.number.with(S.gte, 0) })),
    }),
  conditions: () =>
    S.union([
      { kind: "personal", name: text(2, 50), vatId: null, age: age() },
      { kind: "business", name: text(2, 50), vatId: text(8, 14), seats: count() },
    ]),
};

export function parser(schema) {
  const parse = S.parseAsResult(schema);
  return (input) => parse(input).value;
}

export const guard = (schema) => S.isInput(schema);
