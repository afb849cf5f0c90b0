import type { SourceFile } from "../ui/SourcePanel";

const texts = import.meta.glob<string>("../examples/**/*.{ts,tsx,vue,svelte,html}", {
  query: "?raw",
  import: "default",
  eager: true,
});

/** The very files that run, by their paths under examples/. */
export const sourcesOf = (...paths: string[]): SourceFile[] =>
  paths.map((path) => ({
    name: path.slice(path.lastIndexOf("/") + 1),
    source: texts[`../examples/${path}`]!,
    syntax: /\.tsx?$/.test(path) ? "script" : "markup",
  }));
