import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";

const folder = join(import.meta.dirname, "types");

/** Puts the examples of the manual among the files that are checked. */
function writeExamples() {
  const examples = join(folder, "manual");
  mkdirSync(examples, { recursive: true });
  onTestFinished(() => rmSync(examples, { recursive: true }));
  const page = readFileSync(join(folder, "../../../../docs/guides/svelte.md"), "utf8");
  const blocks = [...page.matchAll(/^```svelte\n(.*?)^```/gms)];
  blocks.forEach(([, code], index) => writeFileSync(join(examples, `Example${index}.svelte`), code));
  return blocks.length;
}

test("svelte-check finds each mistake, and nothing in the manual or elsewhere", () => {
  expect(writeExamples()).toBeGreaterThan(0);
  const checker = createRequire(import.meta.url).resolve("svelte-check/bin/svelte-check");
  const flags = ["--tsconfig", "tsconfig.json", "--output", "machine"];
  const { stdout } = spawnSync(process.execPath, [checker, ...flags], { cwd: folder, encoding: "utf8" });
  const found = Array.from(
    stdout.matchAll(/ (?:ERROR|WARNING) "(.+?)" (\d+):/g),
    ([, file, line]) => `${file}:${line}`,
  );
  const lines = readFileSync(join(folder, "Mistakes.svelte"), "utf8").split("\n");
  const marked = lines.flatMap((line, index) => (/<!-- Wrong/.test(line) ? `Mistakes.svelte:${index + 2}` : []));
  expect([...new Set(found)], stdout).toEqual(marked);
  expect(marked).not.toEqual([]);
}, 180_000);
