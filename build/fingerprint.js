import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

const SETTINGS = ["package.json", "pnpm-lock.yaml", "tsconfig.base.json", "tsconfig.json"];

function filesIn(root, path) {
  if (!existsSync(join(root, path))) return [];
  if (!statSync(join(root, path)).isDirectory()) return [path];
  return readdirSync(join(root, path)).flatMap((name) => filesIn(root, join(path, name)));
}

/** A hash of all that the build reads: the sources, the build itself, and the versions of its tools. */
export function fingerprintOf(root) {
  const packages = readdirSync(join(root, "packages")).map((name) => `packages/${name}`);
  const inputs = [...SETTINGS, "build", ...packages.flatMap((folder) => [`${folder}/src`, `${folder}/package.json`])];
  const hash = createHash("sha256");
  for (const path of inputs.flatMap((input) => filesIn(root, input)).sort()) {
    hash.update(`${path}\0`).update(readFileSync(join(root, path)));
  }
  return hash.digest("hex");
}
