// Holds the figures that do not depend on the machine, for CI: npm --prefix bench run check (build first)
// With the word `next` it holds the size in a Next.js build instead, for which it installs Next.js.
import { ceilingChecks, contentChecks } from "./size/checks.js";
import { typeChecks } from "./types/checks.js";

const checks = process.argv.includes("next")
  ? ceilingChecks("next")
  : [...ceilingChecks("esbuild"), ...ceilingChecks("vite"), ...contentChecks(), ...typeChecks()];

let passed = 0;
let failed = 0;
for (const [name, check] of checks) {
  try {
    await check();
    passed++;
    console.log(`ok    ${name}`);
  } catch (error) {
    failed++;
    console.log(`FAIL  ${name}\n      ${error.message}`);
  }
}
console.log(`${passed} passed, ${failed} failed`);
if (failed) process.exitCode = 1;
