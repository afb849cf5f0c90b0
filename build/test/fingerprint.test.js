import { mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { fingerprintOf } from "../fingerprint.js";

test("the fingerprint changes with what the build reads, and with nothing else", () => {
  const root = mkdtempSync(join(tmpdir(), "reliant-fingerprint-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const changes = (act) => {
    const before = fingerprintOf(root);
    act();
    return fingerprintOf(root) !== before;
  };
  const write = (path, text) => () => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  };
  mkdirSync(join(root, "packages"));

  for (const path of ["packages/a/src/deep/b.ts", "build/build.js", "package.json", "pnpm-lock.yaml"]) {
    expect(
      ["1", "2", "2"].map((text) => changes(write(path, text))),
      path,
    ).toEqual([true, true, false]);
  }
  expect(changes(() => renameSync(join(root, "packages/a/src/deep"), join(root, "packages/a/src/far")))).toBe(true);
  expect(changes(write("packages/a/test/b.test.ts", "1"))).toBe(false);
});
