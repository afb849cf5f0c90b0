import { svelte } from "@sveltejs/vite-plugin-svelte";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const fromRoot = (path) => fileURLToPath(new URL(path, import.meta.url));
const { paths } = JSON.parse(readFileSync(fromRoot("tsconfig.base.json"), "utf8")).compilerOptions;
const alias = Object.entries(paths).map(([name, [file]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fromRoot(file),
}));

const project = (name, include, test = {}) => ({
  extends: true,
  test: { name, include: [`${include}/**/*.test.{ts,tsx}`], ...test },
});

export default defineConfig({
  resolve: { alias },
  test: {
    testTimeout: 60_000,
    execArgv: ["--expose-gc"],
    setupFiles: ["tooling/seedProperties.js"],
    projects: [
      project("core", "packages/core"),
      // For work on the generator. CI runs this mode once, on the built files.
      project("core-generated", "packages/core", { setupFiles: ["packages/core/test/generateAtOnce.ts"] }),
      project("live", "packages/live"),
      project("tools", "packages/tools"),
      project("csv", "packages/csv"),
      project("editor", "packages/editor"),
      project("plugin", "packages/plugin"),
      project("entries", "packages/reliant-type"),
      project("build", "build", { include: ["build/test/*.test.js"] }),
      project("dom", "packages/dom", { environment: "jsdom" }),
      project("devtools", "packages/devtools", { environment: "jsdom" }),
      project("react", "packages/react", { environment: "jsdom" }),
      project("vue", "packages/vue", { environment: "jsdom" }),
      {
        ...project("svelte", "packages/svelte", { environment: "jsdom" }),
        plugins: [svelte({ configFile: false })],
        resolve: { conditions: ["browser"] },
      },
    ],
    coverage: {
      include: ["packages/{core,live,dom}/src/**"],
      reporter: ["text-summary", "json"],
      // Much of the DOM layer needs a browser, so tooling/domCoverage.js adds Chromium's lines to these.
      thresholds: { "packages/core/src/**": { lines: 95 }, "packages/live/src/**": { lines: 95 } },
    },
  },
});
