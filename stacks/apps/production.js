import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { cp, mkdir, readFile, rm, writeFile } from "node:fs/promises";
import { createServer } from "node:net";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect } from "@playwright/test";

const inSuite = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const bin = (name) => inSuite(`node_modules/.bin/${name}`);
const env = { ...process.env, NEXT_TELEMETRY_DISABLED: "1", NUXT_TELEMETRY_DISABLED: "1" };

/** How each example is built and type-checked, and the arguments with which Node serves it. */
const frameworks = {
  next: {
    steps: [["next", "build"]],
    server: [inSuite("node_modules/next/dist/bin/next"), "start", "--hostname", "127.0.0.1"],
  },
  nuxt: {
    steps: [
      ["nuxt", "build"],
      ["vue-tsc", "--build", "--noEmit"],
    ],
    server: [join(".output", "server", "index.mjs")],
  },
  sveltekit: {
    steps: [
      ["vite", "build"],
      ["svelte-check", "--fail-on-warnings"],
    ],
    server: ["build"],
  },
};

// Nuxt takes port 0 to mean its default.
async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

async function build(name, cwd) {
  await rm(cwd, { recursive: true, force: true });
  await cp(inSuite(`../examples/${name}`), cwd, { recursive: true });
  // As `npm install` would. Svelte's plugin compiles only the packages that are listed.
  const manifest = JSON.parse(await readFile(join(cwd, "package.json"), "utf8"));
  manifest.dependencies = { ...manifest.dependencies, "reliant-type": "*" };
  await writeFile(join(cwd, "package.json"), JSON.stringify(manifest));
  for (const [command, ...args] of frameworks[name].steps) {
    await promisify(execFile)(bin(command), args, { cwd, env }).catch((error) => {
      throw new Error(`${error.message}\n${error.stdout}`);
    });
  }
}

/**
 * Builds a copy of an example for production, where it finds the suite's packages, and serves it. A failed test
 * restarts its worker, so a mark in `outputDir`, which each run empties, says that the build is done.
 */
export async function startExample(name, outputDir) {
  const cwd = inSuite(`dist/${name}`);
  const built = join(outputDir, `${name}-is-built`);
  if (!existsSync(built)) {
    await build(name, cwd);
    await mkdir(built, { recursive: true });
  }

  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const server = spawn(process.execPath, frameworks[name].server, {
    cwd,
    env: { ...env, HOST: "127.0.0.1", PORT: `${port}`, ORIGIN: url },
    stdio: ["ignore", "ignore", "inherit"],
  });
  process.once("exit", () => server.kill());
  await expect(() => fetch(url)).toPass({ timeout: 60_000 });
  return { url, stop: () => server.kill() };
}
