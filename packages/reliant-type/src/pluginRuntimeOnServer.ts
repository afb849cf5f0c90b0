// What server.ts is to the main entry, this is to the plugin's runtime.
import { generateForHotSchemas } from "@reliant/core";

generateForHotSchemas();

export * from "./pluginRuntime";
