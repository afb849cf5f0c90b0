import { fileURLToPath } from "node:url";
import reliant from "reliant-type/plugin";
import { build } from "vite";
import { gzippedSize } from "./bundle.js";

/** The gzipped bytes of an entry in a production build of Vite's, with its default settings. */
export async function sizeWithVite(name, withPlugin) {
  const { output } = await build({
    configFile: false,
    root: fileURLToPath(new URL(".", import.meta.url)),
    logLevel: "error",
    plugins: withPlugin ? [reliant.vite()] : [],
    build: {
      write: false,
      rolldownOptions: {
        input: fileURLToPath(new URL(`entries/${name}.js`, import.meta.url)),
        external: ["react", "react-dom", "vue"],
        preserveEntrySignatures: "strict",
      },
    },
  });
  return output.reduce((sum, { code }) => sum + gzippedSize(code), 0);
}
