import { readFile } from "node:fs/promises";

/**
 * A Vite plugin that lets a page import an example as the manual prints it.
 * `docs:recipes/An error summary.tsx` is the first block of that language under that heading of
 * `docs/guides/recipes.md`.
 */
export const docsExamples = () => ({
  name: "docs-examples",
  // It stands beside its importer, so that it finds the same packages.
  resolveId: (id, importer) => (id.startsWith("docs:") ? importer.replace(/[^/]+$/, id) : undefined),
  async load(id) {
    const [, page, heading, language] = /\/docs:(.+)\/(.+)\.(\w+)$/.exec(id) ?? [];
    if (!page) return undefined;
    const text = await readFile(new URL(`../../docs/guides/${page}.md`, import.meta.url), "utf8");
    const section = text.split(/^## /m).find((one) => one.startsWith(`${heading}\n`));
    const example = new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, "ms").exec(section ?? "");
    return example?.[1] ?? this.error(`docs/guides/${page}.md has no ${language} example under "${heading}"`);
  },
});
