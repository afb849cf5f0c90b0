// The type tests read the sources. Here they read the packed declarations, as a user's compiler does.
import { expect, test } from "@playwright/test";
import { execFileSync, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));
const tools = createRequire(join(root, "tooling/package.json"));
const packages = fs.readdirSync(join(root, "packages")).map((name) => join(root, "packages", name));
let project;

function write(path, text) {
  fs.mkdirSync(dirname(join(project, path)), { recursive: true });
  fs.writeFileSync(join(project, path), text);
  return path;
}

function link(target, path) {
  fs.mkdirSync(dirname(join(project, path)), { recursive: true });
  if (!fs.existsSync(join(project, path))) fs.symlinkSync(fs.realpathSync(target), join(project, path), "junction");
}

function unpack(tarball, path, version) {
  const folder = join(project, path);
  fs.mkdirSync(folder, { recursive: true });
  execFileSync("tar", ["--extract", "--gzip", "--strip-components=1", "--file", tarball], { cwd: folder });
  // The compiler takes two folders with one name and version for the same package.
  const manifest = JSON.parse(fs.readFileSync(join(folder, "package.json"), "utf8"));
  write(`${path}/package.json`, JSON.stringify({ ...manifest, version }));
}

/** The libraries that a folder of the repository has installed. */
function librariesOf(folder) {
  const modules = join(folder, "node_modules");
  const namesIn = (scope) => fs.readdirSync(join(modules, scope)).map((name) => join(scope, name));
  return (fs.existsSync(modules) ? namesIn("") : [])
    .filter((name) => !/^(\.|@reliant$|reliant-type$)/.test(name))
    .flatMap((name) => (name.startsWith("@") ? namesIn(name) : name));
}

test.describe.configure({ mode: "default", timeout: 300_000 });

test.beforeAll(() => {
  project = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "reliant-types-")));
  write("package.json", '{ "private": true, "type": "module" }');
  execFileSync("npm", ["pack", "--ignore-scripts", "--silent", "--pack-destination", project], { cwd: root });
  const tarball = join(
    project,
    fs.readdirSync(project).find((name) => name.endsWith(".tgz")),
  );
  unpack(tarball, "node_modules/reliant-type", "3.0.1");
  unpack(tarball, "library/node_modules/reliant-type", "3.0.2");
  for (const folder of [root, ...packages])
    for (const name of librariesOf(folder)) link(join(folder, "node_modules", name), `node_modules/${name}`);
});

test.afterAll(() => fs.rmSync(project, { recursive: true, force: true }));

/** Compiles files with `declaration`, and gives the compiler's complaints. */
function compile(compiler, files, options) {
  const { compilerOptions } = JSON.parse(fs.readFileSync(join(root, "tsconfig.base.json"), "utf8"));
  const emit = { noEmit: false, declaration: true, emitDeclarationOnly: true, rootDir: ".", outDir: "declarations" };
  write(
    "tsconfig.json",
    JSON.stringify({ files, compilerOptions: { ...compilerOptions, paths: {}, ...emit, ...options } }),
  );
  const tsc = tools.resolve(`${compiler}/bin/tsc`);
  const { stdout, stderr, signal } = spawnSync(process.execPath, [tsc], {
    cwd: project,
    encoding: "utf8",
    timeout: 280_000,
  });
  return stdout + stderr + (signal ?? "");
}

const declarationsOf = (file) => fs.readFileSync(join(project, "declarations", file.replace(/\.ts$/, ".d.ts")), "utf8");

test("the type tests pass, and each of their values can be named in declarations", () => {
  const tests = packages
    .map((folder) => join(folder, "test"))
    .filter((folder) => fs.existsSync(folder))
    .flatMap((folder) => fs.readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
    .filter((path) => /(?<!\.test)\.tsx?$/.test(path))
    .map((path) => {
      const text = fs.readFileSync(path, "utf8");
      return write(relative(root, path), path.includes(".test-d.") ? text.replace(/^const /gm, "export const ") : text);
    })
    .filter((path) => path.includes(".test-d."));
  // A few tests also look at a type that no entry exports.
  const [internal] = ["names", "narrow/narrow", "narrow/outline"].map((name) =>
    write(`packages/core/src/types/${name}.ts`, 'export type * from "reliant-type/internal/types/core";'),
  );
  const paths = { "@reliant/core/types": [`./${internal}`] };
  expect(tests.length).toBeGreaterThan(15);
  expect(compile("typescript", tests, { paths })).toBe("");
});

// To spread a value is to name the type of each of its members.
const everything = `
  import * as main from "reliant-type";
  import * as react from "reliant-type/react";
  import * as svelte from "reliant-type/svelte";
  import * as vue from "reliant-type/vue";
  const { Interface, Live, Make, When, createForm, parseFormData } = main;
  const User = Interface({ email: "email", role: "a|b", home: { city: "string" }, rows: [{ n: "int" }] });
  const store = createForm(User);
  const [hook, composable, page] = [react.useReliantForm(User), vue.useReliantForm(User), Live.form(User)];
  export const schemas = [{ ...User }, Make.union(User, "none"), When.field("role").is("a").then("int")] as const;
  export const plain = { ...store, page: { ...page }, field: store.getField("email"), rows: { ...store.array("rows") } };
  export const onServer = [parseFormData(User, new FormData()), { ...Live.stream(User) }, { ...Live.validator(User) }] as const;
  export const saving = [main.autosave, main.keepDraft, main.fromStandard, main.saveSchema, main.Docs, main.Smart] as const;
  export const useEmail = () => react.useField(hook, "email");
  export const inReact = { ...hook, one: hook.field("email"), all: { ...useEmail() }, home: { ...hook.scope("home") } };
  export const useRows = () => ({ ...react.useFieldArray(hook, "rows"), state: react.useFormState(hook) });
  export const useVueEmail = () => vue.useField(composable, "email");
  export const inVue = { ...composable, one: composable.field("email"), all: { ...useVueEmail() } };
  export const useVueRows = () => ({ ...vue.useFieldArray(composable, "rows") });
  const reactive = svelte.useReliantForm(User);
  export const inSvelte = { ...reactive, one: { ...svelte.useField(reactive, "email") }, rows: { ...svelte.useFieldArray(reactive, "rows") } };
  export const { register, control, handleSubmit } = hook;`;

for (const [compiler, moduleResolution, module] of [
  ["typescript", "bundler", "esnext"],
  ["typescript", "nodenext", "nodenext"],
  ["typescript-oldest", "bundler", "esnext"],
]) {
  test(`every member of a form can be named in declarations, with ${compiler} and ${moduleResolution}`, () => {
    expect(compile(compiler, [write("everything.ts", everything)], { module, moduleResolution })).toBe("");
    expect(declarationsOf("everything.ts")).not.toMatch(/node_modules|internal[^"]*"\)\.(InterfaceSchema|FieldState)</);
  });
}

test("the declarations of a plain schema and form name only public types", () => {
  const code = `import { createForm, Interface } from "reliant-type";
    import { useReliantForm } from "reliant-type/react";
    export const User = Interface({ role: "a|b", level: "when role=a *? int", rows: [{ n: "int?" }] });
    export const [Narrow, form] = [User.narrow(), createForm(User)];
    export const useUser = () => useReliantForm(User);`;
  expect(compile("typescript", [write("plain.ts", code)])).toBe("");
  expect(declarationsOf("plain.ts")).toContain('import("reliant-type").InterfaceSchema');
  expect(declarationsOf("plain.ts")).not.toContain("internal");
});

test("a schema from another installed copy has its types", () => {
  write(
    "library/schemas.ts",
    `import { Interface } from "reliant-type";
    export const User = Interface({ role: "admin|member", level: "when role=admin *? int" });`,
  );
  const uses = `import { createForm, Interface, type InferType, type InterfaceSchema } from "reliant-type";
    import { useReliantForm } from "reliant-type/react";
    import { User } from "./library/schemas";
    export const schema: InterfaceSchema = User;
    export const user: InferType<typeof User> = { role: "member" };
    export const Team = Interface({ lead: User });
    createForm(User).setValue("role", "admin");
    // @ts-expect-error not a field
    useReliantForm(User).register("rolle");
    // @ts-expect-error not a schema of numbers
    export const wrong: InterfaceSchema<number> = User;`;
  for (const compiler of ["typescript", "typescript-oldest"])
    expect(
      compile(compiler, [write("twoCopies.ts", uses)], {
        noEmit: true,
        emitDeclarationOnly: false,
        declaration: false,
      }),
    ).toBe("");
});
