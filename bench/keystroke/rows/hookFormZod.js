import * as z from "zod";
import { resolverOf } from "../plain/hookFormZod.js";
import { hookFormOf } from "./hookForm.js";

export function formOf(rows) {
  const name = z.string().min(2).max(50);
  const row = z.discriminatedUnion("business", [
    z.object({ name, business: z.literal(false) }),
    z.object({ name, business: z.literal(true), vatId: z.string().min(8).max(14) }),
  ]);
  return hookFormOf(rows, { resolver: resolverOf(z.object({ rows: z.array(row) })) });
}
