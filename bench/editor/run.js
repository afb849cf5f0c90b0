// From an edit of a 2,000-line file until its diagnostics arrive, through the built server over stdio.
import { strictEqual } from "node:assert";
import { execFileSync, spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { Bench } from "tinybench";
import { samples } from "./samples.js";

const inEditor = (path) => fileURLToPath(new URL(`../../packages/editor/${path}`, import.meta.url));
const { createProtocolConnection } = createRequire(inEditor("package.json"))("vscode-languageserver-protocol/node");

const server = inEditor("dist/server.cjs");
if (!existsSync(server)) execFileSync(process.execPath, [inEditor("build.js")]);

/** Each sample has a server of its own, so that its first figure is a cold one. */
async function measure({ name, languageId, text }) {
  const child = spawn(process.execPath, [server, "--stdio"], { stdio: ["pipe", "pipe", "inherit"] });
  const connection = createProtocolConnection(child.stdout, child.stdin);
  let waiting;
  connection.onNotification("textDocument/publishDiagnostics", (params) => waiting.resolve(params));
  connection.onClose(() => waiting?.reject(new Error("The server stopped")));
  connection.listen();

  /** Sends a notification, and checks the diagnostics that answer it. */
  async function expectErrors(count, method, params) {
    const { version, diagnostics } = await new Promise((resolve, reject) => {
      waiting = { resolve, reject };
      connection.sendNotification(method, params);
    });
    strictEqual(version, params.textDocument.version);
    strictEqual(diagnostics.length, count);
  }

  try {
    await connection.sendRequest("initialize", { processId: process.pid, rootUri: null, capabilities: {} });
    const uri = "untitled:sample";
    let version = 0;
    const opened = performance.now();
    await expectErrors(0, "textDocument/didOpen", { textDocument: { uri, languageId, version, text } });
    const onOpening = performance.now() - opened;

    // Each edit breaks a keyword in the middle of the file, or mends it again.
    const lines = text.split("\n");
    const line = lines.findIndex((content, index) => index > lines.length / 2 && content.includes('"email"'));
    const character = lines[line].indexOf('"email"') + 1;
    const range = { start: { line, character }, end: { line, character: character + "email".length } };
    const bench = new Bench({ time: 0, iterations: 200, warmupTime: 0, warmupIterations: 10, throws: true });
    bench.add(name, async () => {
      const isBroken = ++version % 2;
      const contentChanges = [{ range, text: isBroken ? "emial" : "email" }];
      await expectErrors(isBroken, "textDocument/didChange", { textDocument: { uri, version }, contentChanges });
    });
    const [{ result }] = await bench.run();
    const times = [result.latency.p50, result.latency.p99, onOpening].map((time) => `${time.toFixed(1)} ms`);
    return [name, lines.length, `${Math.round(text.length / 1000)} kB`, ...times];
  } finally {
    connection.dispose();
    child.kill();
  }
}

const print = (cells) => console.log(`| ${cells.join(" | ")} |`);
const heads = ["File", "Lines", "Size", "After an edit, median", "99th percentile", "On opening, cold"];
print(heads);
print(heads.map(() => "---"));
for (const sample of samples) print(await measure(sample));
