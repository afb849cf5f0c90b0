// Holds the line coverage of the DOM layer, much of which needs a real browser. A line counts if it ran in the unit
// tests or in Chromium, so this reads what test:unit, test:forms and test:engines have left.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";

const THRESHOLD = 95;
const root = fileURLToPath(new URL("..", import.meta.url));
const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

function resultOf(script, path) {
  if (!existsSync(join(root, path))) throw new Error(`There is no ${path}: run "npm run ${script}" first`);
  return join(root, path);
}

/** Each line with a statement, as `file:line`, and whether it ran. */
const statements = Object.values(readJson(resultOf("test:unit", "coverage/coverage-final.json")))
  .filter(({ path }) => /packages.dom.src/.test(path))
  .flatMap(({ path, statementMap, s: runs }) =>
    Object.entries(statementMap).map(([id, { start }]) => ({ line: `${path}:${start.line}`, hasRun: runs[id] > 0 })),
  );
const lines = [...new Set(statements.map(({ line }) => line))];
const inUnitTests = new Set(statements.filter(({ hasRun }) => hasRun).map(({ line }) => line));

const inChromium = new Set(
  [resultOf("test:forms", "e2e/test-results/forms"), resultOf("test:engines", "e2e/test-results/engines")].flatMap(
    (folder) =>
      readdirSync(folder)
        .filter((name) => /^lines-\d+\.json$/.test(name))
        .flatMap((name) => readJson(join(folder, name))),
  ),
);

const missed = lines.filter((line) => !inUnitTests.has(line) && !inChromium.has(line));
const percent = (count) => (100 * count) / lines.length;
const covered = percent(lines.length - missed.length);

for (const line of missed) console.log(`Never run: ${relative(root, line)}`);
console.log(
  `Lines of packages/dom: ${covered.toFixed(1)}% of ${lines.length}, ` +
    `and ${percent(inUnitTests.size).toFixed(1)}% by the unit tests alone. The threshold is ${THRESHOLD}%.`,
);
if (!(covered >= THRESHOLD)) process.exitCode = 1;
