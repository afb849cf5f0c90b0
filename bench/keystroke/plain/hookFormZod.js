import { zodResolver } from "@hookform/resolvers/zod";
import * as z from "zod";
import { fill } from "../rule.js";
import { hookFormOf } from "./hookForm.js";

// Zod's own choice of engine: `z.compile` would add to the mount, and speeds up no parse that fails.
export const resolverOf = (schema) => zodResolver(schema, undefined, { mode: "sync" });

export const schemaOf = (names) => z.object(fill(names, () => z.string().min(2).max(50)));

export const formOf = (names) => hookFormOf(names, { resolver: resolverOf(schemaOf(names)) });
