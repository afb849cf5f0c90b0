// Holds the figures that do not depend on the machine, for CI: npm --prefix bench run check (build first)
import { sizeChecks } from "./size/checks.js";
import { typeChecks } from "./types/checks.js";

let passed = 0;
let failed = 0;
for (const [name, check] of [...sizeChecks(), ...typeChecks()]) {
  try {
    check();
    passed++;
    console.log(`ok    ${name}`);
  } catch (error) {
    failed++;
    console.log(`FAIL  ${name}\n      ${error.message}`);
  }
}
console.log(`${passed} passed, ${failed} failed`);
if (failed) process.exitCode = 1;
