// The main entry under the `node` export condition. Bundles for browsers and workers never reach the generator,
// since even an attempt at code generation raises a Content-Security-Policy report.
import { generateForHotSchemas } from "@reliant/core";

/** Generating code costs about as much as this many parses save. */
const HOT_AFTER_CALLS = 200;

generateForHotSchemas(HOT_AFTER_CALLS);

export * from "./index";
