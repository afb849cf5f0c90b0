import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The `path` and `text` of each .d.ts file that has been built. */
export function publishedDeclarations(root) {
  return ["dist", "dist/shared"].flatMap((folder) =>
    readdirSync(join(root, folder))
      .filter((name) => name.endsWith(".d.ts"))
      .map((name) => join(root, folder, name))
      .map((path) => ({ path, text: readFileSync(path, "utf8") })),
  );
}
