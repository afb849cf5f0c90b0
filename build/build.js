// Builds the package into dist/. docs/architecture.md says which files are for whom.
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "tsdown";
import { compileSources } from "./compileSources.js";
import { fingerprintOf } from "./fingerprint.js";
import { exportAllTypes, overloadSchemaMethods, restoreTypeVariables } from "./mendDeclarations.js";
import { findPrivateNames } from "./privateNames.js";
import { shortenNames } from "./shortNames.js";
import { copySvelteComponent, keepSvelteImports } from "./svelteComponents.js";
import { publishedDeclarations } from "./declarations.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const { exports } = JSON.parse(readFileSync(`${root}package.json`, "utf8"));

/** The sources of the files that package.json gives an `import` under one condition. */
const entriesFor = (condition) =>
  Object.values(exports).flatMap(({ import: files }) =>
    files ? `${root}packages/reliant-type/src/${/(\w+)\.js$/.exec(files[condition])[1]}.ts` : [],
  );
const pluginEntry = `${root}packages/reliant-type/src/plugin.ts`;
const publicEntries = entriesFor("default").filter((entry) => entry !== pluginEntry);
const allEntries = [...new Set([...publicEntries, ...entriesFor("node")])].filter((entry) => entry !== pluginEntry);

const common = {
  config: false,
  cwd: root,
  format: "esm",
  platform: "neutral",
  target: "es2022",
  clean: false,
  dts: false,
  minify: false,
  // No module does anything by being imported, but for the entries for servers.
  treeshake: { moduleSideEffects: false },
  deps: { neverBundle: [/^node:/] },
  // An import that does not resolve is only a warning, and would ship a broken package.
  failOnWarn: true,
  checks: { pluginTimings: false },
  logLevel: "warn",
};

/** Puts what matches each pattern in a file of that name. In a folder of their own, they cannot hide an entry. */
const sharedFiles = (patterns, extension) => ({
  chunkFileNames: `shared/[name].${extension}`,
  minifyInternalExports: false,
  codeSplitting: { groups: Object.entries(patterns).map(([name, test]) => ({ name, test })) },
});

async function buildTypes() {
  const packages = ["core", "live", "dom", "tools"].map((name) => [`${name}.d`, new RegExp(`packages.${name}.src`)]);
  await build({
    ...common,
    entry: [...publicEntries, pluginEntry],
    dts: { emitDtsOnly: true },
    plugins: [keepSvelteImports],
    outputOptions: sharedFiles(Object.fromEntries(packages), "js"),
  });
  // ESM and CommonJS share these types, since TypeScript takes a schema from one copy for no schema of another.
  for (const { path, text } of publishedDeclarations(root, ".d.ts")) {
    const isShared = basename(dirname(path)) === "shared";
    const mended = restoreTypeVariables(isShared ? exportAllTypes(overloadSchemaMethods(text)) : text);
    const sharing = mended.replace(/("\.\.?\/[^"]+)\.js"/g, '$1.cjs"');
    writeFileSync(path.replace(/ts$/, "cts"), sharing);
    if (isShared) rmSync(path);
    else writeFileSync(path, sharing);
  }
}

/** For bundlers, which drop an unused file more surely than an unused part of one. */
function buildModules(compile) {
  return build({
    ...common,
    entry: publicEntries,
    outDir: "dist/modules",
    unbundle: true,
    root: "packages",
    sourcemap: true,
    plugins: [compile, keepSvelteImports],
    outputOptions: { entryFileNames: ({ name }) => `${name.replace(/^reliant-type.src.|(?<=^\w+.)src./, "")}.js` },
  });
}

/** For Node and for a page without a bundler, where each file and each byte is waited for. */
function buildLargeFiles(compile, format) {
  const patterns = {
    schemas: /packages.core.src.(?!locales|index)/,
    features:
      /packages.(live.src.(?!inspect|index)|tools.src|dom.src.(?!adapter|index)|reliant-type.src.(live|shortForms|index))/,
    components: /packages.(fields.src|dom.src.adapter)/,
  };
  return build({
    ...common,
    entry: format === "cjs" ? allEntries.filter((entry) => !entry.endsWith("svelte.ts")) : allEntries,
    format,
    sourcemap: true,
    plugins: [compile, keepSvelteImports],
    // Functions and classes keep their names, and lines stay short, because Node prints both for an uncaught error.
    minify: { mangle: { toplevel: false, keepNames: true }, compress: false, codegen: { removeWhitespace: false } },
    outputOptions: sharedFiles(patterns, format === "cjs" ? "cjs" : "js"),
  });
}

/** The plugin has its own copy of the parser, and no shortened names: bundlers read the objects that it makes. */
function buildPlugin(format) {
  return build({
    ...common,
    entry: format === "cjs" ? [pluginEntry, pluginEntry.replace(/\.ts$/, "Loader.ts")] : [pluginEntry],
    format,
    platform: "node",
    fixedExtension: false,
    outputOptions: { exports: "named", chunkFileNames: "shared/plugin.cjs" },
  });
}

async function buildAll() {
  rmSync(`${root}dist`, { recursive: true, force: true });
  await buildTypes();
  const compile = compileSources(shortenNames(findPrivateNames(root, allEntries)));
  await Promise.all([buildModules(compile), buildLargeFiles(compile, "esm"), buildLargeFiles(compile, "cjs")]);
  await Promise.all([buildPlugin("esm"), buildPlugin("cjs")]);
  copySvelteComponent(root);
}

// Installing, packing and several suites each ask for a build, and one is enough while nothing has changed.
const stamp = `${root}dist/.fingerprint`;
const fingerprint = fingerprintOf(root);
if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== fingerprint) {
  await buildAll();
  writeFileSync(stamp, fingerprint);
}
