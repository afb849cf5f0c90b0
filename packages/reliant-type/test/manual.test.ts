import { keywords } from "@reliant/core/tree";
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { beforeAll, describe, expect, test, vi } from "vitest";

const root = fileURLToPath(new URL("../../..", import.meta.url));
const read = (name) => readFileSync(join(root, name), "utf8");
const { resolve } = createRequire(import.meta.url);

const inDocs = readdirSync(join(root, "docs"), { recursive: true })
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name.replaceAll(sep, "/")}`);
const exampleApps = readdirSync(join(root, "examples")).map((name) => `examples/${name}/README.md`);
const pages = ["README.md", "CONTRIBUTING.md", ...inDocs, ...exampleApps].map((name) => ({ name, text: read(name) }));

describe("examples", () => {
  // The examples are written inside this package, where their imports resolve.
  const folder = fileURLToPath(new URL("../.cache/manual", import.meta.url));
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(join(folder, "node_modules"), { recursive: true });
  const testingLibrary = "node_modules/@testing-library";
  symlinkSync(join(root, "packages/react", testingLibrary), join(folder, testingLibrary), "junction");

  // The examples of these pages need other packages, so `npm run test:stacks` checks those.
  const inStacks = ["ui-kits", "react-native", "tanstack-query", "order-recipes"].map(
    (name) => `docs/guides/${name}.md`,
  );
  const selfContained = pages.filter(({ name }) => !inStacks.includes(name));

  const examples = selfContained.flatMap(({ name, text }) =>
    Array.from(text.matchAll(/^```(tsx?|vue)\n(.*?)^```/gms), ({ 1: language, 2: code, index }) => {
      const file = `${name.replace(/\W/g, "-")}-line-${text.slice(0, index).split("\n").length}.${language}`;
      writeFileSync(join(folder, file), code);
      // An example whose first line names a file can be imported by that name. The last one of a name counts.
      const ownName = /^\/\/ ([\w.]+\.tsx?)\n/.exec(code)?.[1];
      // A test is written as `.spec`, or the next run of this project would take it for one of its own.
      if (ownName) writeFileSync(join(folder, ownName.replace(".test.", ".spec.")), code);
      const isTest = !!ownName?.includes(".test.");
      const runs = language !== "vue" && !isTest && !/^declare |\b(document|window)\./m.test(code);
      return { file, code, isTest, runs };
    }),
  );

  const config = {
    extends: join(root, "tsconfig.base.json"),
    compilerOptions: { target: "ES2022", lib: ["ES2022", "DOM", "DOM.Iterable"], moduleDetection: "force" },
    include: ["*.ts", "*.tsx", "*.vue"],
    exclude: ["run-*"],
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config));

  const node = (...args) => spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });

  test("every example compiles", () => {
    const { stdout, status } = node(resolve("vue-tsc/bin/vue-tsc.js"), "-p", folder);
    expect([stdout, status]).toEqual(["", 0]);
  }, 300_000);

  test.each(examples.filter(({ runs }) => runs))("$file runs, and gives what it says", async ({ file, code }) => {
    vi.spyOn(console, "log").mockImplementation(() => {});
    const asserting = code.replace(/^(.+); \/\/ => (.+)$/gm, "expect($1).toEqual($2);");
    const path = join(folder, `run-${file}`);
    writeFileSync(path, `import { expect } from "vitest";\n${asserting}`);
    await expect(import(path)).resolves.toBeDefined();
  });

  test("the examples that are tests pass", () => {
    writeFileSync(
      join(folder, "vitest.config.js"),
      `import base from ${JSON.stringify(join(root, "vitest.config.js"))};
      export default { resolve: base.resolve, test: { testTimeout: base.test.testTimeout } };`,
    );
    const vitest = join(dirname(resolve("vitest/package.json")), "vitest.mjs");
    const { stdout, stderr, status } = node(vitest, "run", "--maxWorkers=1", "--no-color");
    expect(status, stdout + stderr).toBe(0);
    expect(stdout).toContain(`Test Files  ${examples.filter(({ isTest }) => isTest).length} passed`);
  }, 180_000);

  test("each line that the tutorial adds is in its finished files", () => {
    const [steps, finished] = read("docs/tutorial.md").split("\n## The finished files\n");
    const finishedLines = finished.split("\n").map((line) => line.trim());
    const added = Array.from(steps.matchAll(/^\+(.*)/gm), ([, line]) => line.trim());
    expect(added).not.toEqual([]);
    expect(added.filter((line) => !finishedLines.includes(line))).toEqual([]);
  });
});

describe("links", () => {
  const withoutBlocks = (text) => text.replace(/^```.*?^```/gms, "");

  function linksOf(name) {
    const prose = withoutBlocks(read(name)).replace(/`[^`\n]*`/g, "");
    return Array.from(prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g), ([link, path, anchor]) => ({
      link,
      target: path ? join(dirname(name), path) : name,
      anchor,
    }));
  }

  const anchorsOf = (name) =>
    Array.from(withoutBlocks(read(name)).matchAll(/^#+ (.*)/gm), ([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replace(/ /g, "-"),
    );

  test.each(pages)("those of $name lead to a file and a heading", ({ name }) => {
    const broken = linksOf(name).filter(
      ({ target, anchor }) => !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor)),
    );
    expect(broken.map(({ link }) => link)).toEqual([]);
  });

  test("the index leads to every page", () => {
    const listed = [join("docs/README.md"), ...linksOf("docs/README.md").map(({ target }) => target)];
    expect(inDocs.filter((name) => !listed.includes(join(name)))).toEqual([]);
  });
});

test("the reference names every keyword", () => {
  const page = read("docs/reference/language.md");
  expect(Object.keys(keywords).filter((keyword) => !page.includes(`\`${keyword}\``))).toEqual([]);
});

describe("the API index", () => {
  const frameworks = ["React", "Vue", "Svelte"];
  // Only rewritten code and the compiler use the entries that are left out.
  const entries = Object.keys(JSON.parse(read("package.json")).exports)
    .filter((path) => !/^\.\/(plugin\/runtime|internal\/|package\.json)/.test(path))
    .map((path) => path.slice(2) || "index");
  const sourceOf = (entry) => join(root, `packages/reliant-type/src/${entry}.ts`);

  let program;
  beforeAll(() => {
    const { options } = ts.convertCompilerOptionsFromJson(JSON.parse(read("tsconfig.base.json")).compilerOptions, root);
    program = ts.createProgram(entries.map(sourceOf), { ...options, pathsBasePath: root });
  }, 180_000);

  function exportedSymbols(entry) {
    const checker = program.getTypeChecker();
    return checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(sourceOf(entry))));
  }

  const exportsOf = (entry) => without(namesOf(exportedSymbols(entry)), ["default"]);

  function membersOf(entry, typeName) {
    const checker = program.getTypeChecker();
    const symbol = checker.getAliasedSymbol(exportedSymbols(entry).find(({ name }) => name === typeName));
    const names = namesOf(checker.getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol)));
    // Other members that start with a tilde only carry a type, and do not exist at run time.
    return names.filter((name) => name === "~standard" || !name.startsWith("~"));
  }

  const namesOf = (symbols) => symbols.map(({ name }) => name).sort();
  const without = (names, others) => names.filter((name) => !others.includes(name));

  /** The linked names in the first column of a section, less those that are only for other frameworks. */
  function listedUnder(heading, framework) {
    const sections = read("docs/reference/api.md").split(/^## /m);
    const section = sections.find((one) => one.startsWith(`${heading}\n`)) ?? "";
    return Array.from(section.matchAll(/^\| \[(.+?)\]\(.+?\| (\w.*)/gm))
      .filter(([, , line]) => /^([\w ]+) only\./.exec(line)?.[1].includes(framework) ?? true)
      .flatMap(([, names]) => names.replaceAll("`", "").split(", "))
      .sort();
  }

  const sharedEntries = frameworks.map((name) => name.toLowerCase());

  test.each(without(entries, ["index", ...sharedEntries]))("lists the exports of reliant-type/%s", (entry) => {
    expect(listedUnder(`\`reliant-type/${entry}\``)).toEqual(exportsOf(entry));
  });

  test("lists the exports of reliant-type", () => {
    expect([...listedUnder("`reliant-type`"), ...exportsOf("schema")].sort()).toEqual(exportsOf("index"));
  });

  test.each([
    ["A schema", "InterfaceSchema"],
    ["The store", "FormStore"],
    ["The form's state", "FormState"],
    ["A field's state", "FieldState"],
    ["A plain DOM form", "LiveForm"],
  ])("lists the members under “%s”", (heading, typeName) => {
    expect(listedUnder(heading)).toEqual(membersOf("index", typeName));
  });

  test.each(frameworks)("lists the exports and members of %s", (framework) => {
    const entry = framework.toLowerCase();
    const listed = (...headings) => headings.flatMap((heading) => listedUnder(heading, framework)).sort();
    expect.soft(listed("React, Vue and Svelte")).toEqual(exportsOf(entry));
    expect.soft(listed("Form options")).toEqual(membersOf(entry, "ReliantFormOptions"));
    expect
      .soft(listed("A form in a component", "The store", "The form's state"))
      .toEqual(membersOf(entry, "ReliantForm"));
    expect.soft(listed("A field in a component", "A field's state")).toEqual(membersOf(entry, "ReliantField"));
    expect.soft(listed("A list")).toEqual(membersOf(entry, "ReliantFieldArray"));
  });
});
