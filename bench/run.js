// Runs every suite, or those that are named: npm run bench -- parse stream
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const suites = readdirSync(here(".")).filter((name) => existsSync(here(`${name}/run.js`)));
const asked = process.argv.slice(2);

const unknown = asked.find((name) => !suites.includes(name));
if (unknown) {
  console.error(`There is no suite "${unknown}". Choose from: ${suites.join(", ")}`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const suite of asked.length ? asked : suites) {
  console.log(`\n## ${suite}\n`);
  const { status } = spawnSync(process.execPath, [here(`${suite}/run.js`)], { stdio: "inherit" });
  if (status !== 0) process.exitCode = 1;
}
