import { nodeResolve } from "@rollup/plugin-node-resolve";
import { cpSync, readFileSync } from "node:fs";
import { SourceMap } from "node:module";
import { join } from "node:path";
import { promisify } from "node:util";
import { rollup } from "rollup";
import { build, createServer } from "vite";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import webpack from "webpack";
import { project, reliant, root, runner, withEsbuild } from "./project";

/** Each gives a project's `main.js` as minified or shaken CommonJS, with a source map. */
const bundlers = {
  async esbuild(folder) {
    const code = await withEsbuild(folder, [reliant.esbuild()], "main.js", { sourcemap: "inline" });
    const [text, encoded] = code.split("//# sourceMappingURL=data:application/json;base64,");
    return { code: text, map: JSON.parse(Buffer.from(encoded, "base64").toString()) };
  },
  async vite(folder) {
    const lib = { entry: "main.js", formats: ["cjs"] };
    const settings = { configFile: false, root: folder, logLevel: "silent", plugins: [reliant.vite()] };
    const [{ output }] = await build({ ...settings, build: { write: false, sourcemap: true, minify: false, lib } });
    return output[0];
  },
  async rollup(folder) {
    const plugins = [reliant.rollup(), nodeResolve({ browser: true })];
    const bundle = await rollup({ input: join(folder, "main.js"), plugins, onwarn() {} });
    return (await bundle.generate({ format: "cjs", sourcemap: true })).output[0];
  },
  async webpack(folder) {
    const stats = await promisify(webpack)({
      mode: "production",
      context: folder,
      entry: "./main.js",
      devtool: "source-map",
      output: { path: join(folder, "out"), library: { type: "commonjs2" } },
      plugins: [reliant.webpack()],
    });
    if (stats.hasErrors()) throw new Error(stats.toJson().errors[0].message);
    const [code, map] = ["main.js", "main.js.map"].map((name) => readFileSync(join(folder, "out", name), "utf8"));
    return { code, map: JSON.parse(map) };
  },
};

const IMPORT = 'import { Interface } from "reliant-type";';
const PARSER = "put text that holds it in quotes";
const URLS = "vbscript";

describe.each(Object.entries(bundlers))("%s", (_, bundle) => {
  test("bundles the parts that are used, in any file, without the parser, and keeps positions", async () => {
    const line = 'export const User = Interface({ age: "int(18,)" }); globalThis.marker = "here";';
    const { code, map } = await bundle(
      project({
        "user.js": `${IMPORT}\n${line}`,
        "main.js": `import { User } from "./user.js"; export const Adult = User.rule("age", (age) => age < 99);`,
      }),
    );
    const { Adult } = runner(code)();
    expect([17, 18, 99].map((age) => Adult.safeParse({ age }).errors[0]?.code)).toEqual([
      "too_small",
      undefined,
      "custom",
    ]);
    expect([PARSER, URLS].filter((text) => code.includes(text))).toEqual([]);

    const before = code.slice(0, code.indexOf('"here"')).split("\n");
    const entry = new SourceMap(JSON.parse(JSON.stringify(map))).findEntry(before.length - 1, before.at(-1).length);
    expect(entry).toMatchObject({ originalLine: 1, originalColumn: line.indexOf('"here"') });
    expect(entry.originalSource).toMatch(/user\.js$/);
  });

  test("leaves a schema that is no literal alone, with all parts", async () => {
    const { code } = await bundle(
      project({ "main.js": `${IMPORT} export const of = (type) => Interface({ a: type });` }),
    );
    expect([PARSER, URLS].filter((text) => code.includes(text))).toEqual([PARSER, URLS]);
    expect(runner(code)().of("url").is({ a: "https://example.com" })).toBe(true);
  });

  test("fails for a mistake, with its position", async () => {
    const folder = project({ "main.js": `${IMPORT}\nexport default Interface({\n  zip: "string(/[/)",\n});` });
    await expect(bundle(folder)).rejects.toThrow(/main\.js:3:16: zip: /);
  });
});

test("Vite's dev server rewrites the application, finds its mistakes, and leaves its own cache alone", async () => {
  const cached = 'export const tree = Symbol.for("reliant.tree");';
  const folder = project({
    "good.js": `${IMPORT} Interface({ a: "int" });`,
    "bad.js": `${IMPORT}\nInterface({ a: "strng" });`,
  });
  const server = await createServer({
    configFile: false,
    root: folder,
    logLevel: "silent",
    plugins: [reliant.vite()],
    server: { middlewareMode: true, ws: false, watch: null },
  });
  onTestFinished(() => server.close());
  expect((await server.transformRequest("/good.js")).code).toMatch(/deps\/reliant-type_plugin_runtime\.js/);
  await expect(server.transformRequest("/bad.js")).rejects.toThrow("bad.js:2:17: ");
  const { handler } = server.config.plugins.find(({ name }) => name === "reliant-type").transform;
  expect(handler(cached, `${server.config.cacheDir}/deps/chunk.js`)).toBeUndefined();
  expect(handler(cached, join(folder, "chunk.js")).code).toMatch(/allParts/);
});

const run = async (files, options?, entry?) =>
  runner(await withEsbuild(project(files), [reliant.esbuild(options)], entry))();

test.each([
  ['Mod.transform(Lean, () => "url")', "Mod"],
  ['loadSchema({ reliantSchema: 1, schema: { fields: [{ name: "a", type: "url" }] } })', "loadSchema"],
  ['Smart.fromJsonSchema({ properties: { a: { type: "array", minItems: 9 } } })', "Smart"],
  ['Make.union({ a: "url" }, { a: "int" })', "Make"],
  ['Interface({ a: When.field("b").is(1).then("any").else("url") })', "When"],
  ['fromStandard(Interface({ a: "url" }))', "fromStandard"],
])("%s gets its parts", async (expression, name) => {
  const { schema } = await run({
    "main.js": `import { Interface, ${name} } from "reliant-type";
      const Lean = Interface({ a: "string" });
      export const schema = ${expression};`,
  });
  expect(schema.safeParse({ a: "x" }).errors).toMatchObject([{ path: expect.any(Array) }]);
});

describe("a schema of a dependency works in the application's form", () => {
  const main = `import { createForm } from "reliant-type"; import { Link } from "links";
    export const { isValid } = createForm(Link, { initialValues: { to: "https://example.com" } }).getState();`;
  const definition = 'Interface({ to: "url" })';

  test.each([
    ["an ES module", `${IMPORT} export const Link = ${definition};`],
    ["CommonJS", `const { Interface } = require("reliant-type"); exports.Link = ${definition};`],
  ])("from %s", async (_, code) => {
    expect(await run({ "main.js": main, "node_modules/links/index.js": code })).toMatchObject({ isValid: true });
  });

  test("with its own copy of the package", async () => {
    const folder = project({
      "main.js": main,
      "node_modules/links/index.js": `${IMPORT} export const Link = ${definition};`,
    });
    for (const name of ["package.json", "dist/modules"])
      cpSync(join(root, name), join(folder, "node_modules/links/node_modules/reliant-type", name), { recursive: true });
    expect(runner(await withEsbuild(folder, [reliant.esbuild()]))().isValid).toBe(true);
  });
});

test("a part that is missing is a SchemaError, which the option include mends", async () => {
  const files = {
    "main.js": `${IMPORT} export const call = (name) => Interface({ a: "int" })[name]("a", () => false).is({ a: 1 });`,
  };
  const { call } = await run(files);
  expect(() => call("rule")).toThrow(expect.objectContaining({ name: "SchemaError" }));
  expect(() => call("rule")).toThrow(/the part "rules".*"include"/);
  expect((await run(files, { include: ["rules"] })).call("rule")).toBe(false);
  expect(() => reliant.vite({ include: ["rule"] })).toThrow(/"rule" is not a part/);
  expect(() => reliant.vite({ reprot: true })).toThrow(/"reprot" is not an option/);
});

test("the report says what each schema brought, and why", async () => {
  const info = vi.spyOn(console, "info").mockImplementation(() => {});
  onTestFinished(() => info.mockRestore());
  const main = `${IMPORT}
const Line = Interface({ qty: "int" });
Interface({ lines: [Line] }).unique("qty");
Interface({ a: globalThis.type ?? "int" });`;
  await run({ "main.js": main }, { report: true });
  expect(info.mock.calls.map(([line]) => line.replace(/.*main\.js/, ""))).toEqual([
    ": the file brings uniqueRows (a call of .unique())",
    ":2:14: the schema brings numbers (the field qty)",
    ":3:1: the schema brings lists (the field lines), numbers (the field lines.*.qty)",
    ':4:1: the schema brings the parser and all parts, because this is no literal: globalThis.type ?? "int"',
  ]);
});

describe("in one file", () => {
  const folder = project({});
  const transform = (code, name = "a.tsx") => reliant.rollup().transform.handler(code, join(folder, name))?.code;

  test.each([
    ['Interface({ "rows?": [{ a: "in\\u0074|‸" }] } as const)', "a.ts"],
    ["<p>{Interface({ ...more, a: other, b: `‸strng` })}</p>", "a.tsx"],
    ['Interface({ kind: "business|b", a: ‸"when kind=busines *? int" })', "a.js"],
    ['Interface({ a: "int" }, ‸{ labels: { b: "B" } })', "a.js"],
    ['import * as r from "reliant-type/schema"; r.Interface({ a: ‸1 })', "a.mjs"],
  ])("the mistake of %s is found at the mark", (marked, name) => {
    expect(() => transform(`${IMPORT}\n${marked.replace("‸", "")}`, name)).toThrow(
      `${name}:2:${marked.indexOf("‸") + 1}: `,
    );
  });

  test("a component's script is rewritten in place, and its mistakes are found", () => {
    const component = (type) =>
      `<template><p /></template>\n<script setup lang="ts">\n${IMPORT}\nconst a: object = Interface({ a: "${type}" });\n</script>`;
    expect(transform(component("int"), "A.vue")).toMatch(/^<template>[^]*lang="ts">\n;import [^]*schemaFromTree\(/);
    expect(() => transform(component("strng"), "A.vue")).toThrow("A.vue:4:35: ");
  });

  test("directives stay first, and a second pass changes nothing", () => {
    const code = transform(`"use client"\n${IMPORT} Interface({ a: "int" });`);
    expect(code).toMatch(/^"use client"\n;import/);
    expect(transform(code)).toBeUndefined();
  });

  test.each([
    `${IMPORT} export const f = (Interface) => Interface({ a: "strng" });`,
    'import { Interface } from "ethers"; Interface({ a: "strng" }); // reliant-type',
    `${IMPORT} const Line = Interface(globalThis.line); export const f = (Line) => Interface({ a: Line });`,
    "export const least = Math.min(1, 2);",
    `${IMPORT} Interface({`,
  ])("%s is left alone", (code) => {
    expect(transform(code)).toBeUndefined();
  });
});
