import { fileURLToPath } from "node:url";
import { build } from "vite";
import { expect, it } from "vitest";
import config from "../../../vitest.config.js";

const entry = fileURLToPath(new URL("entry.js", import.meta.url));

/** The source files that leave code in a bundle of these exports. */
async function filesIn(names, from) {
  const load = (id) => (id.endsWith("entry.js") ? `import { ${names} } from "${from}"; console.log(${names});` : null);
  const { output } = await build({
    configFile: false,
    logLevel: "silent",
    resolve: config.resolve,
    // The published package is a few large files, so a bundler has to prove each statement harmless.
    plugins: [
      {
        name: "entry",
        enforce: "pre",
        resolveId: (id) => (id === entry ? id : null),
        load,
        transform: (code) => ({ code, moduleSideEffects: true }),
      },
    ],
    build: { write: false, minify: false, rolldownOptions: { input: entry, external: ["react", "vue"] } },
  });
  return Object.entries(output[0].modules).flatMap(([id, { renderedLength }]) => (renderedLength ? id : []));
}

const toolsIn = async (name) => (await filesIn(name, "reliant-type")).flatMap((id) => id.split("/tools/src/")[1] ?? []);

it("leaves the tools out of a bundle that does not import them", async () => {
  expect(await toolsIn("Interface")).toEqual([]);
  const smart = await toolsIn("Smart");
  expect(smart).toContain("samples/fromSamples.ts");
  expect(smart.filter((file) => file.startsWith("manual/"))).toEqual([]);
});

it("leaves saving out of a bundle that only loads", async () => {
  const files = await toolsIn("loadSchema");
  expect(files).toContain("saved/readNode.ts");
  expect(files.filter((file) => !file.startsWith("saved/") && file !== "roots.ts")).toEqual([]);
  expect(files).not.toContain("saved/saveSchema.ts");
});

it("takes nothing else of the tools for fromStandard", async () => {
  const files = await toolsIn("fromStandard");
  expect(files).toContain("standard/verdict.ts");
  expect(files.filter((file) => !file.startsWith("standard/") && file !== "warnings.ts")).toEqual([]);
});

it.each(["react", "vue"])("leaves <Fields> out of a bundle of all else for %s", async (framework) => {
  const from = `reliant-type/${framework}`;
  const ofFields = async (names) => (await filesIn(names, from)).filter((id) => /\/fields(\/src\/\w+)?\.ts$/.test(id));
  const others = Object.keys(await import(`../../reliant-type/src/${framework}.ts`)).filter(
    (name) => name !== "Fields",
  );
  expect(others).toContain("useReliantForm");
  expect(await ofFields(others)).toEqual([]);
  expect(await ofFields("Fields")).toContainEqual(expect.stringContaining("fields/src/rows.ts"));
});
