import { resolverOf, schemaOf } from "../plain/hookFormZod.js";
import { hookFormOf } from "./hookForm.js";

export const formOf = (names) => hookFormOf(names, { resolver: resolverOf(schemaOf(names)) });
