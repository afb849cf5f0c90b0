// Installs the packed tarball in a project outside the checkout, and uses it as that project would.
import { expect, test } from "@playwright/test";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));
const tools = createRequire(join(root, "tooling/package.json"));
let project;
let tarball;

function run(command, args, cwd = project) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: "utf8" });
  expect(status, stdout + stderr).toBe(0);
  return stdout.trim();
}

function runScript(name, code, flags = []) {
  writeFileSync(join(project, name), code);
  return JSON.parse(run(process.execPath, [...flags, name]));
}

test.describe.configure({ mode: "default", timeout: 120_000 });

test.beforeAll(() => {
  project = mkdtempSync(join(tmpdir(), "reliant-consumer-"));
  writeFileSync(join(project, "package.json"), '{ "private": true }');
  tarball = join(
    project,
    run("npm", ["pack", "--ignore-scripts", "--silent", "--pack-destination", project], root).split("\n").pop(),
  );
  run("npm", ["install", "--prefer-offline", "--no-audit", tarball]);
  mkdirSync(join(project, "node_modules/@types"));
  for (const peer of ["react", "vue", "@types/react", "@types/node"]) {
    symlinkSync(realpathSync(join(root, "node_modules", peer)), join(project, "node_modules", peer), "junction");
  }
});

test.afterAll(() => rmSync(project, { recursive: true, force: true }));

const loaders = { mjs: (name) => `await import("${name}")`, cjs: (name) => `require("${name}")` };

for (const [extension, load] of Object.entries(loaders)) {
  test(`it validates from .${extension}, and the entries share one core`, () => {
    const code = `
      const { Interface, createForm } = ${load("reliant-type")};
      const User = Interface({ kind: "a|b", code: "when kind=a *? int : =0" });
      const { errors } = User.safeParse({ kind: "a" }, { locale: (${load("reliant-type/locales")}).de });
      const form = createForm(User);
      const field = (${load("vue")}).effectScope().run(() => useReliantForm(User).store.getField("code"));
      console.log(JSON.stringify([User.parse({ kind: "b" }), errors[0].message, form.getState().isValid, field.active]));`;
    const prelude = `const { useReliantForm } = ${load("reliant-type/vue")};`;
    expect(runScript(`validate.${extension}`, prelude + code)).toEqual([
      { kind: "b", code: 0 },
      "Dieses Feld ist erforderlich",
      false,
      false,
    ]);
  });

  test(`it reads CSV from .${extension}, and no other entry loads the parser`, () => {
    const code = `
      const { cache } = (${load("node:module")}).createRequire(process.argv[1]);
      const loaded = () => Object.keys(cache).some((file) => file.includes("papaparse"));
      const { Interface, Live } = ${load("reliant-type")};
      const before = loaded();
      const Row = Interface({ n: "number" });
      const rows = Live.stream(Row).through((${load("reliant-type/csv")}).csvRows("N;x\\n1,5;", Row));
      const after = loaded();
      rows.next().then(({ value }) => console.log(JSON.stringify([before, after, value])));`;
    expect(runScript(`csv.${extension}`, code)).toEqual([false, true, { n: 1.5 }]);
  });

  test(`the plugin loads from .${extension}, and no other entry loads its dependencies`, () => {
    const code = `
      const { cache } = (${load("node:module")}).createRequire(process.argv[1]);
      const loaded = () => Object.keys(cache).some((file) => file.includes("@babel"));
      ${["", "/react", "/plugin/runtime"].map((entry) => `${load(`reliant-type${entry}`)};`).join("")}
      const before = loaded();
      const plugin = ${load("reliant-type/plugin")};
      const names = [plugin, plugin.default].map((one) => Object.keys(one).sort().join(" "));
      console.log(JSON.stringify([before, loaded(), ...names, plugin.vite().name]));`;
    expect(runScript(`plugin.${extension}`, code)).toEqual([
      false,
      true,
      "default esbuild next rollup vite webpack",
      "esbuild next rollup vite webpack",
      "reliant-type",
    ]);
  });

  test(`the exports of .${extension} are those that are promised`, () => {
    const entries = ["", "/schema", "/react", "/vue", "/adapter", "/devtools", "/node", "/csv", "/locales"].map(
      (entry) => `Object.keys(${load(`reliant-type${entry}`)}).sort().join(" ")`,
    );
    expect(runScript(`exports.${extension}`, `console.log(JSON.stringify([${entries}]))`)).toEqual([
      "Docs Extensions Interface Live Make Mod Quick SchemaError Smart TypeScriptGenerator ValidationError When " +
        "autosave compile createForm fromStandard jsonLines keepDraft liveForm loadSchema parseChanges parseChangesAsync parseFormData parseFormDataAsync saveSchema toWebStream undoHistory",
      "Interface Make Mod SchemaError ValidationError When compile",
      "Field FieldError Fields ReliantFormProvider useAutosave useDraft useField useFieldArray useFormContext useFormState useReliantForm useUndoHistory",
      "Field FieldError Fields useAutosave useDraft useField useFieldArray useFormContext useReliantForm useUndoHistory",
      "autosaveLifecycle createFormApi draftLifecycle formApiOf undoLifecycle",
      "mountDevtools",
      "toNodeStream",
      "csvRejects csvRows",
      "de es fr ja pt",
    ]);
  });
}

for (const entry of ["reliant-type", "reliant-type/schema"])
  test(`a hot schema of ${entry} generates code on Node, never for a browser, and goes on where that is forbidden`, () => {
    const code = `
    let attempts = 0;
    globalThis.Function = new Proxy(Function, { construct: (target, args) => (attempts++, new target(...args)) });
    const { Interface } = await import("${entry}");
    const Row = Interface({ n: "int" });
    const passed = Array.from({ length: 1000 }, (_, n) => Row.safeParse({ n: n / 2 })).filter(({ success }) => success);
    console.log(JSON.stringify([passed.length, attempts]));`;
    expect(runScript("hot.mjs", code)).toEqual([500, 2]);
    expect(runScript("hot.mjs", code, ["--conditions=browser"])).toEqual([500, 0]);
    expect(runScript("hot.mjs", code, ["--disallow-code-generation-from-strings"])).toEqual([500, 1]);
  });

test("a compiled schema reports its issues where code generation is forbidden after the start, and asks once", () => {
  const code = `
    const { compile, Interface } = await import("reliant-type");
    const Row = compile(Interface({ n: "int" }));
    let attempts = 0;
    globalThis.Function = new Proxy(Function, { construct() { attempts++; throw new EvalError("Forbidden"); } });
    const codes = [0.5, 1.5, 2.5].map((n) => Row.safeParse({ n }).errors[0].code);
    console.log(JSON.stringify([new Set(codes).size, attempts, Row.is({ n: 1 })]));`;
  expect(runScript("late.mjs", code)).toEqual([1, 1, true]);
});

test("reliant-type/schema gives the main entry's own exports, and loads no forms, streams or tools", () => {
  const code = `
    const loadsFeatures = () => Object.keys(require.cache).some((file) => file.endsWith("features.cjs"));
    const schema = require("reliant-type/schema");
    const before = loadsFeatures();
    const main = require("reliant-type");
    console.log(JSON.stringify([before, loadsFeatures(), Object.keys(schema).every((name) => schema[name] === main[name])]));`;
  expect(runScript("light.cjs", code)).toEqual([false, true, true]);
});

test("a stack trace leads to the source file, from the large files and from the modules", () => {
  const code = `
    const { Interface } = await import("reliant-type");
    try { Interface({ name: "strng" }); } catch (error) { console.log(JSON.stringify(error.stack)); }`;
  for (const flags of [[], ["--conditions=browser"]]) {
    expect(runScript("trace.mjs", code, ["--enable-source-maps", ...flags])).toMatch(/core.src.schema.schema\.ts:\d+/);
  }
});

test('the React entry keeps "use client"', () => {
  for (const file of ["react.js", "react.cjs", "modules/react.js"]) {
    expect(readFileSync(join(project, "node_modules/reliant-type/dist", file), "utf8")).toMatch(/^"use client";/);
  }
});

const typed = `
  import { createForm, Interface, Mod, When, type InferType } from "reliant-type";
  import { de } from "reliant-type/locales";
  import * as light from "reliant-type/schema";
  import { toNodeStream } from "reliant-type/node";
  import { useReliantForm } from "reliant-type/react";
  export const User = Interface({ role: "admin|member", age: "int?" }, { locale: de });
  export const Patched = User.array();
  export const Team = Mod.extend(User, {
    rows: [{ paid: "boolean", fee: "when paid *? int" }],
    desk: When.field("role").is("admin").then({ open: "boolean", hours: "when open *? int" }),
  });
  export const NarrowTeam = Team.narrow();
  export const anySchemas: import("reliant-type").InterfaceSchema[] = [Team, NarrowTeam];
  export const form = createForm(User);
  export const lightForm = createForm(light.Interface({ name: "string" }));
  export const useUser = () => useReliantForm(User);
  export const user: InferType<typeof User> = { role: "admin" };
  export const adapter: (...args: never[]) => { pipe: unknown } = toNodeStream;
  // @ts-expect-error not a role
  export const wrong: InferType<typeof User> = { role: "guest" };
  // @ts-expect-error not a field
  useReliantForm(User).register("rolle");
  // @ts-expect-error not a type
  Interface({ name: "strng" });`;

for (const [compiler, resolution, module, files] of [
  ["typescript-oldest", "node", "commonjs", ["typed.ts"]],
  ["typescript-oldest", "bundler", "esnext", ["typed.ts"]],
  ["typescript-oldest", "nodenext", "nodenext", ["typed.mts", "typed.cts"]],
  ["typescript", "bundler", "esnext", ["typed.ts"]],
  ["typescript", "nodenext", "nodenext", ["typed.mts", "typed.cts"]],
]) {
  test(`the types work, and can be named in declarations, with ${compiler} and ${resolution}`, () => {
    // TypeScript 5.0 names a re-exported type in a declaration only if the file imports it.
    const imports = compiler === "typescript" ? "" : 'import type { FormStore, InterfaceSchema } from "reliant-type";';
    for (const file of files) writeFileSync(join(project, file), imports + typed);
    const options = `--strict --skipLibCheck --types node --target es2020 --module ${module} --moduleResolution ${resolution}`;
    const emit = "--declaration --emitDeclarationOnly --outDir declarations";
    expect(
      run(process.execPath, [tools.resolve(`${compiler}/bin/tsc`), ...`${options} ${emit}`.split(" "), ...files]),
    ).toBe("");
  });
}

function expectToCompile(code, options) {
  writeFileSync(join(project, "checked.mts"), code);
  const flags = `--strict --noEmit --types node --module nodenext ${options}`.split(" ");
  expect(run(process.execPath, [tools.resolve("typescript/bin/tsc"), ...flags, "checked.mts"])).toBe("");
}

test("the types load in a program for a server, without the DOM library", () => {
  expectToCompile(
    'export * from "reliant-type"; export * from "reliant-type/node"; export * from "reliant-type/csv";',
    "--lib es2022",
  );
});

// TypeScript 5.0 calls this a circle whatever the handler's type is, so it is not among the type tests.
test("onSubmit may give back what a method of its own form gives", () => {
  expectToCompile(
    `import { createForm, Interface } from "reliant-type";
    import * as react from "reliant-type/react";
    import * as vue from "reliant-type/vue";
    const User = Interface({ name: "string" });
    const store = createForm(User, { onSubmit: () => store.reset() });
    const hook = react.useReliantForm(User, { onSubmit: async ({ name }) => hook.setErrors({ name }) });
    const composable = vue.useReliantForm(User, { onSubmit: () => composable.reset() });`,
    "--skipLibCheck",
  );
});

test("a schema from a CommonJS file has its types in an ES module", () => {
  const schemas = 'import { Interface } from "reliant-type"; export const User = Interface({ role: "admin|member" });';
  writeFileSync(join(project, "schemas.cts"), schemas);
  expectToCompile(
    `import { createForm, type InterfaceSchema } from "reliant-type";
    import { useReliantForm } from "reliant-type/react";
    import { User } from "./schemas.cjs";
    export const schema: InterfaceSchema = User;
    createForm(User).setValue("role", "admin");
    // @ts-expect-error not a field
    useReliantForm(User).register("rolle");`,
    "--skipLibCheck",
  );
});

test("publint and attw find nothing", () => {
  const bin = (name) => join(root, "e2e/node_modules/.bin", name);
  expect(run(bin("publint"), ["run", "--strict", tarball])).toContain("All good");
  const attw = (...flags) => run(bin("attw"), [tarball, "--no-definitely-typed", ...flags]);
  expect(attw("--exclude-entrypoints", "./svelte")).toContain("No problems found");
  // Svelte itself cannot be required. A problem would end the run with another status.
  expect(attw("--entrypoints", "./svelte", "--profile", "esm-only")).toContain("reliant-type/svelte");
});
