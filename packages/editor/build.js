// Builds the server and the extension into dist/, or into the folder that is named: node build.js [folder]
import { createVSIX } from "@vscode/vsce";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "rolldown";
import { noticesFor } from "./notices.js";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const readJson = (path) => JSON.parse(readFileSync(here(path), "utf8"));
const folder = resolve(process.argv[2] ?? here("dist"));

/** Bundles one entry into one file, and gives that chunk. */
async function bundle(entry, output) {
  const result = await build({
    input: here(`src/${entry}`),
    platform: "node",
    tsconfig: here("../../tsconfig.json"),
    // TypeScript asks for source-map-support only in its own debug builds.
    external: ["vscode", "source-map-support"],
    transform: { target: "node18" },
    checks: { pluginTimings: false },
    // An import that does not resolve is only a warning, and would ship a broken file.
    onLog: (level, log, handle) => handle(level === "warn" ? "error" : level, log),
    write: false,
    output: { minify: true, codeSplitting: false, ...output },
  });
  return result.output[0];
}

const [server, extension, reference] = await Promise.all([
  bundle("server/main.ts", { format: "cjs" }),
  bundle("vscode/extension.ts", { format: "cjs" }),
  bundle("features/reference.ts", { format: "esm" }),
]);
const { keywordReference } = await import(`data:text/javascript,${encodeURIComponent(reference.code)}`);

const serverFiles = {
  "server.cjs": server.code,
  "reference.md": keywordReference(),
  "notices.txt": noticesFor([...server.moduleIds, ...extension.moduleIds]),
};
const extensionFiles = {
  ...serverFiles,
  "extension.cjs": extension.code,
  "package.json": JSON.stringify(
    { ...readJson("vscode/manifest.json"), version: readJson("../../package.json").version },
    null,
    2,
  ),
  // Under this ending, VS Code lets each snippet name its own languages.
  "reliant.code-snippets": readFileSync(here("vscode/snippets.json")),
  "README.md": readFileSync(here("vscode/README.md")),
  "LICENSE.txt": readFileSync(here("../../LICENSE")),
};

const stage = join(folder, "extension");
rmSync(stage, { recursive: true, force: true });
mkdirSync(stage, { recursive: true });
for (const [name, text] of Object.entries(serverFiles)) writeFileSync(join(folder, name), text);
for (const [name, text] of Object.entries(extensionFiles)) writeFileSync(join(stage, name), text);

await createVSIX({
  cwd: stage,
  packagePath: join(folder, "reliant.vsix"),
  dependencies: false,
  allowMissingRepository: true,
});
rmSync(stage, { recursive: true });
