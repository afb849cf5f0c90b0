// React Native's own tools, on the packed package. No device and no Hermes engine runs here.
import { expect, test } from "@playwright/test";
import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { runInNewContext } from "node:vm";

const folder = fileURLToPath(new URL(".", import.meta.url));
const suite = join(folder, "..");
const require = createRequire(import.meta.url);
const besideReactNative = createRequire(require.resolve("react-native/package.json"));

function run(command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd: folder, encoding: "utf8" });
  return { status, output: stdout + stderr };
}

function expectToPass({ status, output }) {
  expect(status, output).toBe(0);
}

function compileWithHermes(code, { outputDir }) {
  const platform = { linux: "linux64-bin", darwin: "osx-bin", win32: "win64-bin" }[process.platform];
  const compiler = join(
    dirname(besideReactNative.resolve("hermes-compiler/package.json")),
    "hermesc",
    platform,
    "hermesc",
  );
  mkdirSync(outputDir, { recursive: true });
  writeFileSync(join(outputDir, "code.js"), code);
  return run(compiler, "-emit-binary", "-w", "-out", join(outputDir, "code.hbc"), join(outputDir, "code.js"));
}

test.describe.configure({ timeout: 300_000 });

test("forms work under React Native Testing Library", () => {
  expectToPass(run(join(suite, "node_modules/.bin/jest"), "--config", "jest.config.cjs", "--runInBand"));
});

test("the manual's example is the tested one, and compiles without the DOM's types", () => {
  expect(readFileSync(join(suite, "../docs/guides/react-native.md"), "utf8")).toContain(
    readFileSync(join(folder, "SignUp.tsx"), "utf8"),
  );
  expectToPass(run(join(suite, "node_modules/.bin/tsc"), "--project", "tsconfig.json"));
});

test("Metro bundles the entries, the bundle validates, and Hermes compiles it", async () => {
  const { getDefaultConfig, mergeConfig } = require("@react-native/metro-config");
  const { runBuild } = createRequire(besideReactNative.resolve("@react-native/community-cli-plugin"))("metro");
  const config = mergeConfig(getDefaultConfig(suite), {
    watchFolders: [suite],
    maxWorkers: 1,
    reporter: { update() {} },
    resolver: { useWatchman: false },
  });
  const { code } = await runBuild(config, {
    entry: "native/everything.js",
    platform: "android",
    dev: false,
    minify: false,
  });
  const context = { process: { env: {} } };
  runInNewContext(code, context);
  expect(context.verdicts).toEqual([true, false]);
  expectToPass(compileWithHermes(code, test.info()));
});

test("Hermes knows each Unicode class of the patterns that are built at run time", () => {
  const shared = join(suite, "node_modules/reliant-type/dist/shared");
  const code = readdirSync(shared).flatMap((name) =>
    name.endsWith(".js") ? readFileSync(join(shared, name), "utf8") : [],
  );
  // Passwords put their categories in later.
  const classes = new Set([...code.join().match(/\\p\{[\w=]+\}/gi), "\\p{Ll}", "\\p{Lu}"]);
  expect(classes).toContain("\\p{DI}");
  expectToPass(compileWithHermes(Array.from(classes, (one) => `print(/${one}/u);`).join("\n"), test.info()));
  expect(compileWithHermes("print(/\\p{Nonsense}/u);", test.info()).status).not.toBe(0);
});
