import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, afterEach, describe, expect, test, vi } from "vitest";
import { gatedSink } from "./helpers";

// These run the very code that docs/reference/streams.md shows. It is written inside the package, where its
// imports resolve.

const manual = readFileSync(new URL("../../../../docs/reference/streams.md", import.meta.url), "utf8");
const cache = fileURLToPath(new URL("../../.cache", import.meta.url));
mkdirSync(cache, { recursive: true });
const folder = mkdtempSync(join(cache, "recipes-"));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => void vi.restoreAllMocks());

function save(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

async function recipe(name) {
  const blocks = Array.from(manual.matchAll(/```ts\n(.*?)```/gs), ([, code]) => code);
  const code = blocks.find((block) => block.includes(`export async function ${name}(`));
  return (await import(save(`${name}.ts`, code)))[name];
}

const [importOrders, fetchOrders] = await Promise.all(["importOrders", "fetchOrders"].map(recipe));

describe("NDJSON", () => {
  const orders = [1, 3].map((id) => ({ id, email: "zoë@example.com", total: 9.5 }));
  const text = [orders[0], { ...orders[0], total: -1 }, orders[1]].map((order) => JSON.stringify(order)).join("\r\n");
  const reported = [["Line 2", { total: ["Enter 0 or more"] }]];
  const quietConsole = () => vi.spyOn(console, "error").mockImplementation(() => {});

  test("from a file", async () => {
    const { mock } = quietConsole();
    const sink = gatedSink().open();
    const stats = await importOrders(save("orders.ndjson", Buffer.from(`\ufeff${text}`, "utf16le")), sink);
    expect([sink.records, mock.calls, stats.totalValidated]).toEqual([orders, reported, 3]);
  });

  test("from a file that is not there", async () => {
    const sink = gatedSink();
    await expect(importOrders(join(folder, "missing"), sink)).rejects.toThrow("ENOENT");
    expect(sink.destroyed).toBe(true);
  });

  test("from a fetch body", async () => {
    const { mock } = quietConsole();
    const server = createServer((_request, response) => response.end(text)).listen(0, "127.0.0.1");
    await once(server, "listening");
    const saved = [];
    try {
      await fetchOrders(`http://127.0.0.1:${server.address().port}`, async (order) => void saved.push(order));
    } finally {
      server.close().closeAllConnections();
    }
    expect([saved, mock.calls]).toEqual([orders, reported]);
  });
});
