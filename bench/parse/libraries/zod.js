import * as z from "zod";
import { generatesCode } from "../setting.js";

z.config({ jitless: !generatesCode });
// `strict` throws where Zod would otherwise fall back to its slower parser in silence.
const prepare = (schema) => (generatesCode ? z.compile(schema, { strict: true }) : schema);

export const schemas = {
  plain: () =>
    z.object({
      id: z.number(),
      title: z.string(),
      body: z.string(),
      score: z.number(),
      offset: z.number(),
      published: z.boolean(),
      author: z.string(),
      views: z.number(),
      pinned: z.boolean(),
    }),
  user: () =>
    z.object({
      id: z.guid(),
      email: z.email(),
      name: z.string().min(2).max(50),
      age: z.int().min(18).max(120),
      role: z.enum(["admin", "member", "guest"]),
      website: z.url().optional(),
      active: z.boolean(),
      tags: z.array(z.string()).max(10),
      address: z.object({ street: z.string().min(1), city: z.string().min(1), zip: z.string().regex(/^\d{5}$/) }),
    }),
  order: () =>
    z.object({
      id: z.string(),
      paid: z.boolean(),
      rows: z.array(z.object({ sku: z.string(), quantity: z.int().min(1), price: z.number().min(0) })),
    }),
  conditions() {
    const name = z.string().min(2).max(50);
    return z.discriminatedUnion("kind", [
      z.object({ kind: z.literal("personal"), name, vatId: z.null(), age: z.int().min(18).max(120) }),
      z.object({ kind: z.literal("business"), name, vatId: z.string().min(8).max(14), seats: z.int().min(1) }),
    ]);
  },
};

export function parser(schema) {
  const prepared = prepare(schema);
  return (input) => prepared.safeParse(input).data;
}

export function guard(schema) {
  const prepared = prepare(schema);
  return (input) => z.validate(prepared, input);
}

// Not compiled: on invalid input a compiled schema runs its fast path and then the ordinary parser too.
export const issues = (schema) => (input) => schema.safeParse(input).error.issues;
