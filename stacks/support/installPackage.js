// Builds and packs the package, and unpacks it where an application would have it.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));
const installed = fileURLToPath(new URL("../node_modules/reliant-type", import.meta.url));
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, stdio: ["ignore", "ignore", "inherit"] });

rmSync(installed, { recursive: true, force: true });
mkdirSync(installed);

// Packing runs the build, as the package's `prepare` script.
run(root, "npm", "pack", "--loglevel=error", "--pack-destination", installed);
const [tarball] = readdirSync(installed);
run(installed, "tar", "--extract", "--gzip", "--strip-components=1", "--file", tarball);
