import { defineConfig } from "tsdown";

const entries = ["index", "server", "react", "vue", "node", "csv", "locales"];

export default defineConfig({
  entry: entries.map((name) => `packages/reliant-type/src/${name}.ts`),
  format: ["esm", "cjs"],
  platform: "neutral",
  target: "es2020",
  dts: true,
  // In a folder of their own, shared chunks cannot take the name of an entry.
  outputOptions: (options, format) => ({
    ...options,
    chunkFileNames: `shared/[name].${format === "cjs" ? "cjs" : "js"}`,
  }),
  deps: { neverBundle: [/^node:/] },
  // An import that does not resolve is only a warning, and would ship a broken package.
  failOnWarn: true,
  checks: { pluginTimings: false },
  logLevel: "warn",
});
