import { execSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** The folder of MUI and Next.js. */
export const heavyFolder = fileURLToPath(new URL("../heavy", import.meta.url));

let isInstalled = false;

export function installHeavy() {
  // Its output goes to stderr, which keeps it out of a saved table.
  if (!isInstalled) execSync("npm run --silent setup -- --silent", { cwd: heavyFolder, stdio: ["ignore", 2, 2] });
  isInstalled = true;
}
