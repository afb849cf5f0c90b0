import { execFileSync } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll } from "vitest";

/** Builds for this test file, outside the checkout, where nothing that the bundles left out could be found. */
export function useBuild() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "reliant editor ")));
  const script = fileURLToPath(new URL("../build.js", import.meta.url));
  beforeAll(() => void execFileSync(process.execPath, [script, folder]), 120_000);
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}
