import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { compileErrors } from "./compile";
import { file, IMPORTS } from "./documents";

const snippets = Object.values(JSON.parse(readFileSync(new URL("../vscode/snippets.json", import.meta.url), "utf8")));
const endings = { typescript: "ts", typescriptreact: "tsx", vue: "vue" };

/** What a snippet leaves when every placeholder is accepted. A field needs a schema around it. */
function expand({ prefix, body }) {
  const text = body.join("\n").replace(/\$\{\d+:([^}]*)\}|\$\d+/g, (_, placeholder = "") => placeholder);
  return prefix === "reliant-when" ? `${IMPORTS}Interface({ kind: "personal|business", ${text} });` : text;
}

test("each snippet expands to code that compiles", () => {
  const files = snippets.map((snippet) => [
    `${snippet.prefix}.${endings[snippet.scope.split(",")[0]]}`,
    expand(snippet),
  ]);
  expect(files.map(([name]) => name)).toEqual([
    "reliant-schema.ts",
    "reliant-when.ts",
    "reliant-react.tsx",
    "reliant-vue.vue",
    "reliant-stream.ts",
  ]);
  // This shows that the compiler ran, and that it looks into templates.
  const control = files[3][1].replace("register('email')", "register('wrong')");
  expect(compileErrors({ ...Object.fromEntries(files), "control.vue": control })).toEqual([
    expect.stringMatching(/^control\.vue.*wrong/),
  ]);
}, 120_000);

test.each(snippets)("$prefix has definitions, and no diagnostics, in each language that offers it", (snippet) => {
  for (const language of snippet.scope.split(",")) {
    expect(file(expand(snippet), language).coloured()).not.toEqual([]);
    expect(file(expand(snippet), language).flagged()).toEqual([]);
  }
});
