import { unzipSync } from "fflate";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { compileFunction } from "node:vm";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { useBuild } from "./built";
import { eventually } from "./client";
import { createStandIn } from "./vscodeStandIn";

const folder = useBuild();
const unpacked = join(folder, "unpacked");
const installed = (path) => join(unpacked, "extension", path);
let manifest;

beforeAll(() => {
  for (const [name, bytes] of Object.entries(unzipSync(readFileSync(join(folder, "reliant.vsix"))))) {
    mkdirSync(dirname(join(unpacked, name)), { recursive: true });
    writeFileSync(join(unpacked, name), bytes);
  }
  manifest = JSON.parse(readFileSync(installed("package.json"), "utf8"));
});

/** Activates the packed entry. It starts the packed server, through the real language client. */
async function activate(text, languageId) {
  const settings = Object.entries(manifest.contributes.configuration.properties);
  const editor = createStandIn(Object.fromEntries(settings.map(([name, setting]) => [name, setting.default])));
  // An open document is what makes VS Code activate the extension.
  const file = editor.open(text, languageId);
  const entry = installed(manifest.main);
  const require = (name) => (name === "vscode" ? editor.vscode : createRequire(entry)(name));
  const extension = {};
  compileFunction(readFileSync(entry, "utf8"), ["exports", "require"], { filename: entry })(extension, require);
  const context = { subscriptions: [], asAbsolutePath: installed };
  await extension.activate(context);
  onTestFinished(async () => {
    await extension.deactivate();
    for (const subscription of context.subscriptions) subscription.dispose();
    expect(editor.problems).toEqual([]);
    expect(editor.providers).toEqual({});
  });
  return { ...editor, file };
}

const source = (type) => `import { Interface as I } from "reliant-type"; I({ a: "int", b: "${type}" }); f("uuid");`;

test("the .vsix holds every file that its manifests name, and what the server needs", () => {
  const named = [...JSON.stringify(manifest).matchAll(/"(\.\/[^"]+)"/g)].map(([, path]) => installed(path));
  const assets = readFileSync(join(unpacked, "extension.vsixmanifest"), "utf8").matchAll(/Path="([^"]+)"/g);
  const paths = [...named, ...Array.from(assets, ([, path]) => join(unpacked, path))];
  expect(paths).toEqual(
    expect.arrayContaining(["extension.cjs", "reliant.code-snippets", "LICENSE.txt"].map(installed)),
  );
  expect([...paths, installed("server.cjs"), installed("reference.md")].filter((path) => !existsSync(path))).toEqual(
    [],
  );
  expect(readFileSync(installed("notices.txt"), "utf8")).toMatch(/^typescript .*Apache/m);
});

test("it registers its features, and nothing that could push out TypeScript's highlighting", async () => {
  const { providers, file, vscode } = await activate(source("email"), "typescript");
  expect(Object.keys(providers).sort()).toEqual([
    "registerCodeActionsProvider",
    "registerCompletionItemProvider",
    "registerDefinitionProvider",
    "registerHoverProvider",
  ]);
  expect(manifest.contributes).not.toHaveProperty("grammars");

  const { document } = file;
  const position = { line: 0, character: document.getText().indexOf("email") };
  const { token } = new vscode.CancellationTokenSource();
  const hover = await providers.registerHoverProvider.provideHover(document, position, token);
  expect(hover.contents.value).toContain("An email address");
});

test("it paints type strings in contributed colours, and follows edits and reliant.colorScheme", async () => {
  const { file, configure } = await activate(source("when a.$in(1) *? string(2,)(/x/)|z[] : =null"), "javascriptreact");
  const contributed = manifest.contributes.colors.map(({ id }) => id);
  await eventually(() => expect(new Set(Object.values(file.painted()))).toEqual(new Set(contributed)));

  file.replace(".$in(1) *? string(2,)(/x/)|z[] : =null", " *? url");
  const inColour = { int: "reliant.keyword", when: "reliant.control", a: "reliant.path", "*?": "reliant.control" };
  await eventually(() => expect(file.painted()).toEqual({ ...inColour, url: "reliant.keyword" }));
  configure("reliant.colorScheme", "monochrome");
  await eventually(() =>
    expect(file.painted()).toEqual({ int: "bold", when: "bold", a: "italic", "*?": "bold", url: "bold" }),
  );
  configure("reliant.colorScheme", "off");
  expect(file.painted()).toEqual({});
});

test("it shows diagnostics, and follows reliant.enableDiagnostics", async () => {
  const { file, configure } = await activate(source("emial"), "typescript");
  await eventually(() => expect(file.diagnostics()).toMatchObject([{ severity: 0, source: "reliant" }]));
  configure("reliant.enableDiagnostics", false);
  await eventually(() => expect(file.diagnostics()).toEqual([]));
});
