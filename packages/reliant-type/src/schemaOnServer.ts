// What server.ts is to the main entry, this is to `reliant-type/schema`.
import { generateForHotSchemas } from "@reliant/core";

generateForHotSchemas();

export * from "./schema";
