import { zodResolver } from "@hookform/resolvers/zod";
import * as z from "zod";
import { fill } from "../rule.js";
import { hookFormOf } from "./hookForm.js";

// The timed keystroke makes the form invalid, where `z.compile` would only add its fast path to the ordinary parse.
export function formOf(names) {
  const schema = z.object(fill(names, () => z.string().min(2).max(50)));
  return hookFormOf(names, { resolver: zodResolver(schema, undefined, { mode: "sync" }) });
}
