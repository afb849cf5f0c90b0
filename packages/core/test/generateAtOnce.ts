// Runs the whole suite a second time with every schema on generated code from its first call.
import { generateForHotSchemas } from "@reliant/core";

generateForHotSchemas(0);
