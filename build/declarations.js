import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The `path` and `text` of each file of types with this ending that has been built. */
export function publishedDeclarations(root, ending) {
  return ["dist", "dist/shared"].flatMap((folder) =>
    readdirSync(join(root, folder))
      .filter((name) => name.endsWith(ending))
      .map((name) => join(root, folder, name))
      .map((path) => ({ path, text: readFileSync(path, "utf8") })),
  );
}
