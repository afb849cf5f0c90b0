// Runs the suites again on the built files, whose private names are shortened. Build first.
import { fileURLToPath } from "node:url";
import { configDefaults, defineConfig } from "vitest/config";
import onSources from "./vitest.config.js";

const built = (name) => fileURLToPath(new URL(`dist/${name}.js`, import.meta.url));
const entryOf = (source) => /packages.reliant-type.src.(\w+)\.ts$/.exec(source)?.[1];

const alias = onSources.resolve.alias.map(({ find, replacement }) => ({
  find,
  replacement: entryOf(replacement) ? built(entryOf(replacement)) : replacement,
}));

// The core suite has run on closures already, so here it runs on generated code alone.
const projects = onSources.test.projects
  .filter(({ test }) => !["core", "editor", "build", "plugin"].includes(test.name))
  .map(({ test, ...project }) => ({
    ...project,
    test: test.name === "core-generated" ? { ...test, setupFiles: ["build/test/generateAtOnce.js"] } : test,
  }));

export default defineConfig({
  resolve: { alias },
  test: {
    ...onSources.test,
    projects,
    // These compile and bundle the sources, whatever the entries lead to.
    exclude: [
      ...configDefaults.exclude,
      "**/manual.test.ts",
      "**/svelte/test/types.test.ts",
      "**/tools/test/bundle.test.ts",
    ],
  },
});
