// Generated code reads properties by names that no renaming reaches, so it is tried on the built files too.
import { generateForHotSchemas } from "../../dist/shared/schemas.js";

generateForHotSchemas(0);
