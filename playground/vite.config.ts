import { fileURLToPath } from "node:url";
import { svelte } from "@sveltejs/vite-plugin-svelte";
import react from "@vitejs/plugin-react";
import vue from "@vitejs/plugin-vue";
import { defineConfig, type Plugin } from "vite";

const sourceOf = (name: string, file = "index"): string =>
  fileURLToPath(new URL(`../packages/${name}/src/${file}.ts`, import.meta.url));

// CodeMirror writes a <style> element, with images in it. Scripts come from files alone, and nothing is evaluated.
const POLICY =
  "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; object-src 'none'; base-uri 'none'";

/** Puts the policy in the built page, so that it holds on any static host. The dev server needs inline scripts. */
const contentSecurityPolicy: Plugin = {
  name: "content-security-policy",
  apply: "build",
  transformIndexHtml: () => [{ tag: "meta", attrs: { "http-equiv": "Content-Security-Policy", content: POLICY } }],
};

export default defineConfig({
  base: "./",
  plugins: [react(), vue({ features: { optionsAPI: false } }), svelte({ configFile: false }), contentSecurityPolicy],
  resolve: {
    // `reliant-type` is the built package. The language service has no build, and reads core's parser.
    alias: [
      { find: "@reliant/editor", replacement: sourceOf("editor") },
      { find: /^@reliant\/core$/, replacement: sourceOf("core") },
      { find: /^@reliant\/core\/(\w+)$/, replacement: sourceOf("core", "entries/$1") },
    ],
    dedupe: ["react", "vue", "svelte"],
  },
  // Vite does not look for imports in workers, and reloads the page when it meets one late.
  optimizeDeps: { include: ["reliant-type > papaparse"] },
  worker: { format: "es" },
  // Only an isolated page gets a clock that is fine enough to time a keystroke.
  server: { headers: { "Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp" } },
});
