import type { SourceMap } from "magic-string";
import { existsSync, realpathSync } from "node:fs";
import { isAbsolute, join, sep } from "node:path";
import { modulesFolder, packageFolder } from "./library";
import type { PluginOptions } from "./options";
import { transformLibrary } from "./transformLibrary";
import { transformSource } from "./transformSource";

/** The files that may hold a script. */
export const SCRIPT_FILE = /\.([cm]?[jt]s|[jt]sx|vue|svelte)$/;

/** A file's new text. Without a `map`, nothing in it has moved. */
export interface Transformed {
  readonly code: string;
  readonly map: SourceMap | null;
}

/** What the plugin makes of one file, in any bundler. `id` is its path, with any query. */
export function transform(code: string, id: string, options: PluginOptions): Transformed | undefined {
  const [given = "", query = ""] = id.split("?");
  // A piece of a component, such as its style, comes after the whole file has been here.
  if (!SCRIPT_FILE.test(given) || /(^|&)(type=|raw|url)/.test(query) || !isAbsolute(given)) return undefined;
  const path = existsSync(given) ? realpathSync(given) : given;
  if (path.startsWith(join(packageFolder, "dist") + sep)) {
    const changed = path.startsWith(modulesFolder + sep) ? transformLibrary(code, path) : undefined;
    return changed === undefined ? undefined : { code: changed, map: null };
  }
  const edited = transformSource({ path, code }, options);
  return edited && { code: `${edited}`, map: edited.generateMap({ source: path, hires: true, includeContent: true }) };
}
