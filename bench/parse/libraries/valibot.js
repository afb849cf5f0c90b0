// Valibot generates no code, so it has one setting.
import * as v from "valibot";

const text = (min, max) => v.pipe(v.string(), v.minLength(min), v.maxLength(max));
const age = () => v.pipe(v.number(), v.integer(), v.minValue(18), v.maxValue(120));
const count = () => v.pipe(v.number(), v.integer(), v.minValue(1));

export const schemas = {
  plain: () =>
    v.object({
      id: v.number(),
      title: v.string(),
      body: v.string(),
      score: v.number(),
      offset: v.number(),
      published: v.boolean(),
      author: v.string(),
      views: v.number(),
      pinned: v.boolean(),
    }),
  user: () =>
    v.object({
      id: v.pipe(v.string(), v.uuid()),
      email: v.pipe(v.string(), v.email()),
      name: text(2, 50),
      age: age(),
      role: v.picklist(["admin", "member", "guest"]),
      website: v.optional(v.pipe(v.string(), v.url())),
      active: v.boolean(),
      tags: v.pipe(v.array(v.string()), v.maxLength(10)),
      address: v.object({
        street: v.pipe(v.string(), v.nonEmpty()),
        city: v.pipe(v.string(), v.nonEmpty()),
        zip: v.pipe(v.string(), v.regex(/^\d{5}$/)),
      }),
    }),
  order: () =>
    v.object({
      id: v.string(),
      paid: v.boolean(),
      rows: v.array(v.object({ sku: v.string(), quantity: count(), price: v.pipe(v.number(), v.minValue(0)) })),
    }),
  conditions: () =>
    v.variant("kind", [
      v.object({ kind: v.literal("personal"), name: text(2, 50), vatId: v.null(), age: age() }),
      v.object({ kind: v.literal("business"), name: text(2, 50), vatId: text(8, 14), seats: count() }),
    ]),
};

export const parser = (schema) => (input) => {
  const result = v.safeParse(schema, input);
  return result.success ? result.output : undefined;
};
export const guard = (schema) => (input) => v.is(schema, input);
export const issues = (schema) => (input) => v.safeParse(schema, input).issues;
