import { keywords } from "@reliant/core/tree";
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test, vi } from "vitest";

const root = fileURLToPath(new URL("../../..", import.meta.url));
const pages = ["README.md", "CONTRIBUTING.md", ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`)]
  .filter((name) => name.endsWith(".md"))
  .map((name) => ({ name, text: readFileSync(join(root, name), "utf8") }));

// The examples are written inside this package, where their imports resolve.
const folder = fileURLToPath(new URL("../.cache/manual", import.meta.url));
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });

// The examples of these pages need other packages, so `npm run test:stacks` checks those.
const inStacks = ["ui-kits", "react-native", "tanstack-query", "order-recipes"].map((name) => `docs/${name}.md`);
const selfContained = pages.filter(({ name }) => !inStacks.includes(name));

const examples = selfContained.flatMap(({ name, text }) =>
  Array.from(text.matchAll(/^```(tsx?|vue)\n(.*?)^```/gms), ({ 1: language, 2: code, index }) => {
    const file = `${name.replace(/\W/g, "-")}-line-${text.slice(0, index).split("\n").length}.${language}`;
    writeFileSync(join(folder, file), code);
    return { file, code, runs: language !== "vue" && !/^declare |\b(document|window)\./m.test(code) };
  }),
);

test("every example compiles", () => {
  const config = {
    extends: join(root, "tsconfig.base.json"),
    compilerOptions: { target: "ES2022", lib: ["ES2022", "DOM", "DOM.Iterable"], moduleDetection: "force" },
    files: examples.map(({ file }) => file),
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config));
  const compiler = createRequire(import.meta.url).resolve("vue-tsc/bin/vue-tsc.js");
  const { stdout, status } = spawnSync(process.execPath, [compiler, "-p", folder], { encoding: "utf8" });
  expect([stdout, status]).toEqual(["", 0]);
}, 180_000);

test.each(examples.filter(({ runs }) => runs))("$file runs, and gives what it says", async ({ file, code }) => {
  vi.spyOn(console, "log").mockImplementation(() => {});
  const asserting = code.replace(/^(.+); \/\/ => (.+)$/gm, "expect($1).toEqual($2);");
  const path = join(folder, `run-${file}`);
  writeFileSync(path, `import { expect } from "vitest";\n${asserting}`);
  await expect(import(path)).resolves.toBeDefined();
});

test.each(pages)("the links of $name lead somewhere", ({ name, text }) => {
  const prose = text.replace(/^```.*?^```|`[^`\n]*`/gms, "");
  for (const [link, path, anchor] of prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)) {
    const target = join(root, path ? join(dirname(name), path) : name);
    expect(existsSync(target), link).toBe(true);
    if (!anchor) continue;
    const headings = Array.from(readFileSync(target, "utf8").matchAll(/^#+ (.*)/gm), ([, heading]) => heading);
    expect(
      headings.map((heading) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replace(/ /g, "-"),
      ),
      link,
    ).toContain(anchor);
  }
});

test("the manual names every keyword and every export", () => {
  const manual = pages.map(({ text }) => text).join("\n");
  for (const keyword of Object.keys(keywords)) expect(manual).toContain(`\`${keyword}\``);

  const entries = fileURLToPath(new URL("../src", import.meta.url));
  const source = readdirSync(entries)
    // Only bundlers and rewritten code use these.
    .filter((name) => !/^plugin(Runtime|Loader)/.test(name))
    .map((name) => readFileSync(join(entries, name), "utf8"))
    .join("\n");
  const names = Array.from(source.matchAll(/^export (?:type )?(?:\{([^}]*)\}|const (\w+))/gm)).flatMap(
    ([, list, one]) => (list ?? one).match(/\w+/g),
  );
  expect(names).toContain("Interface");
  expect(names.filter((name) => !new RegExp(`\\b${name}\\b`).test(manual))).toEqual([]);
});
