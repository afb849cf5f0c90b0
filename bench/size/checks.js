import assert from "node:assert/strict";
import * as main from "reliant-type";
import { budgets } from "./budgets.js";
import { bundle, bundleEntry, bundleEntryWithPlugin, piecesOf } from "./bundle.js";
import { bundlers } from "./bundlers.js";

const platforms = { browser: { platform: "browser" }, worker: { platform: "neutral", conditions: ["worker"] } };
const generatesCode = /\bFunction\(/;

/** The source files of what `Interface` does not need. */
const extras = {
  tools: /^packages\/tools\//,
  streams: /^packages\/live\/src\/stream\//,
  forms: /^packages\/(live\/src\/(?!stream\/)|dom\/|react\/|vue\/)/,
  locales: /\/locales\//,
  "keyword prose": /\/keywordDocs\.ts$/,
};

const everythingButCompile = [
  `export { ${Object.keys(main).filter((name) => name !== "compile")} } from "reliant-type";`,
  ...["react", "vue", "locales"].map((entry) => `export * as ${entry} from "reliant-type/${entry}";`),
].join("\n");

/** Holds each bundle of one bundler under its ceiling. A name such as `reactPlugin` is that entry with the plugin. */
export function* ceilingChecks(bundler) {
  for (const [name, budget] of Object.entries(budgets[bundler])) {
    yield [
      `the ${name} bundle of ${bundler} has ${budget} bytes at most`,
      async () => {
        const size = await bundlers[bundler].sizeOf(name.replace(/Plugin$/, ""), name.endsWith("Plugin"));
        assert.ok(size <= budget, `It has ${size}`);
        assert.ok(size > budget / 2, `It has only ${size}: lower the ceiling, unless the measure has gone blind`);
      },
    ];
  }
}

// Each check for an absence also looks where the thing must be, so that it cannot pass by having gone blind.
export function* contentChecks() {
  for (const [name, options] of Object.entries(platforms)) {
    yield [
      `a ${name} bundle holds Function( only with compile`,
      () => {
        assert.ok(!generatesCode.test(bundle(everythingButCompile, options).code), "Found without compile");
        assert.ok(
          generatesCode.test(bundle(`export { compile } from "reliant-type";`, options).code),
          "Not found with compile",
        );
      },
    ];
  }

  yield [
    "a bundle holds warnings only in development",
    () => {
      const warns = (mode) =>
        bundle(`export { fromStandard } from "reliant-type";`, {
          define: { "process.env.NODE_ENV": `"${mode}"` },
        }).code.includes("console.warn");
      assert.ok(warns("development"), "Not found in development");
      assert.ok(!warns("production"), "Found in production");
    },
  ];

  yield [
    "the plugin leaves the parser out of a form, and brings none of its own code",
    async () => {
      const sourcesOf = ({ map }) => JSON.parse(map).sources.join("\n");
      const lean = await bundleEntryWithPlugin("react");
      assert.match(sourcesOf(bundleEntry("react")), /parseType/);
      assert.match(sourcesOf(lean), /core.src.parts\.ts/);
      assert.doesNotMatch(sourcesOf(lean), /parseType|node_modules|packages.plugin|dist.plugin/);
    },
  ];

  const [alone, whole] = [bundleEntry("interface"), bundle(everythingButCompile)].map((built) => [
    ...new Set(piecesOf(built).flatMap(({ source }) => source ?? [])),
  ]);
  for (const [name, pattern] of Object.entries(extras)) {
    const among = (sources) => sources.filter((source) => pattern.test(source));
    yield [
      `Interface alone holds no ${name}`,
      () => {
        assert.ok(among(whole).length, `No source of the whole package matches ${pattern}`);
        assert.ok(!among(alone).length, `It holds ${among(alone).join(", ")}`);
      },
    ];
  }
}
