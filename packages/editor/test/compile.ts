import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const fromRoot = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

/** Compiles `files` in strict mode against the package's entries, and gives each error in them with its line. */
export function compileErrors(files) {
  // Inside the checkout, so that React and Vue resolve.
  mkdirSync(fromRoot(".cache"), { recursive: true });
  const folder = mkdtempSync(fromRoot(".cache/editor-"));
  try {
    const config = { extends: fromRoot("tsconfig.base.json"), files: Object.keys(files) };
    for (const [name, text] of Object.entries({ ...files, "tsconfig.json": JSON.stringify(config) }))
      writeFileSync(join(folder, name), text);
    const compiler = createRequire(import.meta.url).resolve("vue-tsc/bin/vue-tsc.js");
    const { stdout, stderr } = spawnSync(process.execPath, [compiler, "--pretty", "false"], {
      cwd: folder,
      encoding: "utf8",
    });
    return (stdout + stderr)
      .split(/\n(?! )/)
      .filter((error) => error && !error.startsWith("../"))
      .map((error) => {
        const [, name, line] = /^(.*?)\((\d+),/.exec(error) ?? [];
        return `${error}\n${files[name]?.split("\n")[line - 1] ?? ""}`;
      });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
