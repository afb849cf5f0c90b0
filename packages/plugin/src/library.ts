import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, relative } from "node:path";

// Where the plugin's own copy of reliant-type is. Only that copy's files are changed.

const MANIFEST = "reliant-type/package.json";

/** The entry that rewritten schemas import. */
export const RUNTIME = "reliant-type/plugin/runtime";

function copyUsedBy(file: string): string | undefined {
  try {
    return dirname(realpathSync(createRequire(file).resolve(MANIFEST)));
  } catch {
    return undefined;
  }
}

/** The folder of the package. */
export const packageFolder = copyUsedBy(import.meta.url)!;

/** The folder of the files that bundlers take. */
export const modulesFolder = join(packageFolder, "dist/modules");

/** The file of `RUNTIME` among them. */
export const runtimeFile = join(modulesFolder, "pluginRuntime.js");

/** Whether `file` means this copy when it imports reliant-type. */
export const usesThisCopy = (file: string): boolean => copyUsedBy(file) === packageFolder;

/** The path of `file` from `folder`, with the slashes of an import. */
export const pathFrom = (folder: string, file: string): string => relative(folder, file).replace(/\\/g, "/");

/** How `importer` names `file` in an import. */
export const specifierOf = (file: string, importer: string): string =>
  JSON.stringify(pathFrom(dirname(importer), file).replace(/^(?!\.\.\/)/, "./"));
