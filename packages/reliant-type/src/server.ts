// The main entry under the `node` export condition. Bundles for browsers and workers never reach the generator,
// since even an attempt at code generation raises a Content-Security-Policy report.
import { generateForHotSchemas } from "@reliant/core";

generateForHotSchemas();

export * from "./index";
