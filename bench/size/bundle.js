import { SourceMap } from "node:module";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build, buildSync } from "esbuild";
import reliant from "reliant-type/plugin";

const folder = fileURLToPath(new URL(".", import.meta.url));

export const gzippedSize = (code) => gzipSync(code, { level: 9 }).length;

function settingsFor(contents, options) {
  return {
    stdin: { contents, resolveDir: folder },
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    target: "es2022",
    external: ["react", "react-dom", "vue"],
    legalComments: "none",
    sourcemap: "external",
    outfile: "bundle.js",
    write: false,
    // The repository's own settings would lead "reliant-type" to its sources, and users get the built package.
    tsconfigRaw: {},
    ...options,
  };
}

function measured({ outputFiles }) {
  const [code, map] = [".js", ".map"].map((ending) => outputFiles.find(({ path }) => path.endsWith(ending)).text);
  return { code, map, minified: Buffer.byteLength(code), gzipped: gzippedSize(code) };
}

/** Bundles a module's text as an application's production build would. */
export const bundle = (contents, options) => measured(buildSync(settingsFor(contents, options)));

export const bundleEntryWithPlugin = async (name) =>
  measured(await build(settingsFor(`export * from "./entries/${name}.js";`, { plugins: [reliant.esbuild()] })));

export const bundleEntry = (name) => bundle(`export * from "./entries/${name}.js";`);

/** A bundle cut into stretches of `text`, each with the `source` file of ours that the published source maps name. */
export function piecesOf({ code, map }) {
  const positions = new SourceMap(JSON.parse(map));
  const pieces = [];
  code.split(/(?<=\n)/).forEach((text, line) => {
    for (let column = 0; column < text.length; column++) {
      const source = /packages\/.+\.ts$/.exec(positions.findEntry(line, column).originalSource)?.[0];
      if (!pieces.length || pieces.at(-1).source !== source) pieces.push({ source, text: "" });
      pieces.at(-1).text += text[column];
    }
  });
  return pieces;
}
