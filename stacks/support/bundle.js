import react from "@vitejs/plugin-react";
import vue from "@vitejs/plugin-vue";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "vite";

const root = fileURLToPath(new URL("..", import.meta.url));
const folderOf = (name) => dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));

/** The suffix under which each version of React is installed. */
const reactSuffixes = { 18: "-18", 19.2: "-19.2", 19.3: "" };

/** Bundles a page into one script and one style sheet, with every library's development checks on. */
export async function bundle(entry, reactVersion) {
  const suffix = reactSuffixes[reactVersion];
  const { output } = await build({
    configFile: false,
    root,
    logLevel: "error",
    plugins: [react(), vue({ template: { compilerOptions: { isCustomElement: (tag) => tag.startsWith("sl-") } } })],
    define: { "process.env.NODE_ENV": '"development"' },
    resolve: {
      conditions: ["module", "browser", "development"],
      alias: { react: folderOf(`react${suffix}`), "react-dom": folderOf(`react-dom${suffix}`) },
    },
    build: {
      write: false,
      minify: false,
      cssCodeSplit: false,
      reportCompressedSize: false,
      rolldownOptions: { input: entry, output: { codeSplitting: false } },
    },
  });
  return {
    script: output.find(({ isEntry }) => isEntry).code,
    styles: output.find(({ fileName }) => fileName.endsWith(".css"))?.source ?? "",
  };
}
