// Each benchmark has a process of its own, since the second needs a small heap.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

for (const [file, ...flags] of [["overhead.js"], ["memory.js", "--max-old-space-size=128", "--expose-gc"]]) {
  const path = fileURLToPath(new URL(file, import.meta.url));
  if (spawnSync(process.execPath, [...flags, path], { stdio: "inherit" }).status !== 0) process.exitCode = 1;
  console.log();
}
