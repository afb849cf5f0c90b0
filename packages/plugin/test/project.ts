// These tests use the built package, as an application does. Build first.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { afterAll } from "vitest";

export const root = fileURLToPath(new URL("../../..", import.meta.url));
export const reliant = createRequire(import.meta.url)(join(root, "dist/plugin.cjs")).default;

const projects = realpathSync(mkdtempSync(join(tmpdir(), "reliant-plugin-")));
afterAll(() => rmSync(projects, { recursive: true }));

/** Makes a folder with these files, in which the package is installed. */
export function project(files) {
  const folder = mkdtempSync(join(projects, "app-"));
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(root, join(folder, "node_modules/reliant-type"), "junction");
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** A project's entry as one CommonJS file for a browser. */
export async function withEsbuild(folder, plugins, entry = "main.js", more = {}) {
  const { outputFiles } = await build({
    entryPoints: [join(folder, entry)],
    bundle: true,
    format: "cjs",
    write: false,
    logLevel: "silent",
    tsconfigRaw: {},
    plugins,
    ...more,
  });
  return outputFiles[0].text;
}

/** Makes the function that runs CommonJS code afresh, and gives its exports. */
export function runner(code) {
  const body = new Function("module", "exports", "require", code);
  return (require?) => {
    const module = { exports: {} };
    body(module, module.exports, require);
    return module.exports;
  };
}
