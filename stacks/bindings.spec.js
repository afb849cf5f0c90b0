// What holds for the bindings as text: they type-check, and they are what the manual shows.
import { expect, test } from "@playwright/test";
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const suite = fileURLToPath(new URL(".", import.meta.url));
const read = (path) => readFileSync(join(suite, path), "utf8");

const bindings = ["kits", "components", "fields"]
  .flatMap((folder) => readdirSync(join(suite, folder), { recursive: true }).map((path) => join(folder, path)))
  .filter((path) => /\.(tsx?|vue)$/.test(path) && !/mistakes/i.test(path));

for (const [compiler, project] of [
  ["tsc", "tsconfig.json"],
  ["vue-tsc", "tsconfig.vue.json"],
]) {
  test(`the bindings pass ${compiler}, and the mistakes do not`, () => {
    test.setTimeout(300_000);
    const command = join(suite, "node_modules/.bin", compiler);
    const { stdout, status } = spawnSync(command, ["--project", project], { cwd: suite, encoding: "utf8" });
    expect([stdout, status]).toEqual(["", 0]);
  });
}

test("no binding has a cast, or hides from the compiler", () => {
  const escape = /\bas [\w({[]|: any\b|[\w)\]]![.,;)}]|@(ts|vue)-(ignore|expect-error|nocheck|skip)/;
  const isCode = (line) => !/^\s*(import|\/\/ [^@])/.test(line);
  const lines = bindings.flatMap((path) => read(path).split("\n")).filter(isCode);
  expect(lines.filter((line) => escape.test(line))).toEqual([]);
});

test("each snippet of docs/guides/ui-kits.md is from a tested binding", () => {
  const unindented = (code) => `\n${code.replace(/^ +/gm, "")}`;
  const sources = bindings.map((path) => unindented(read(path)));
  const snippets = Array.from(read("../docs/guides/ui-kits.md").matchAll(/^```\w*\n(.*?)^```/gms), ([, code]) => code);
  expect(snippets).not.toEqual([]);

  // A blank line in a snippet may stand for lines that are left out.
  const passages = snippets.flatMap((code) => code.split(/(?<=\n)\n/));
  expect(passages.filter((passage) => !sources.some((source) => source.includes(unindented(passage))))).toEqual([]);
});

for (const [guide, folder] of [
  ["tanstack-query", "record"],
  ["order-recipes", "recipes"],
]) {
  test(`each snippet of docs/guides/${guide}.md is from a tested file`, () => {
    const sources = readdirSync(join(suite, folder)).map((name) => read(join(folder, name)));
    const snippets = Array.from(
      read(`../docs/guides/${guide}.md`).matchAll(/^```\w*\n(.*?)^```/gms),
      ([, code]) => code,
    );
    expect(snippets).not.toEqual([]);
    expect(snippets.filter((snippet) => !sources.some((source) => source.includes(snippet)))).toEqual([]);
  });
}
