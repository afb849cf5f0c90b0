import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parse } from "csv-parse/sync";
import { afterAll, afterEach, describe, expect, test, vi } from "vitest";
import { gatedSink } from "./helpers";

// These run the very code that docs/streams.md shows. It is written inside the package, where its imports resolve.

const manual = readFileSync(new URL("../../../../docs/streams.md", import.meta.url), "utf8");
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

const [importOrders, fetchOrders, importPayments] = await Promise.all(
  ["importOrders", "fetchOrders", "importPayments"].map(recipe),
);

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

describe("CSV", () => {
  const header = "payer,day,amount,settled";
  const clean = `${header}\nZoë €,2024-05-03,1234.5,true\nAda,2024-12-25,1234,false\n`;
  const german = "payer;day;amount;settled\r\nZoë €;03.05.2024;1.234,5;1\r\nAda;25.12.2024;1.234;0\r\n";
  const codePage = Buffer.from(clean.replace("€", "\x80"), "latin1");
  const payments = [
    { payer: "Zoë €", day: "2024-05-03", amount: 1234.5, settled: true },
    { payer: "Ada", day: "2024-12-25", amount: 1234, settled: false },
  ];

  async function run(content, options) {
    const sink = gatedSink().open();
    const rejectsFile = join(folder, "rejects.csv");
    const counts = await importPayments(save("payments.csv", content), rejectsFile, sink, options);
    const [, ...rejects] = parse(readFileSync(rejectsFile), { relax_column_count: true });
    expect(counts).toEqual({ imported: sink.records.length, rejected: rejects.length });
    return { records: sink.records, rejects };
  }

  test.each([
    ["a clean file", clean],
    ["a byte-order mark", `\ufeff${clean}`],
    ["a header in capitals", clean.replace(header, header.toUpperCase())],
    ["UTF-16LE", Buffer.from(`\ufeff${clean}`, "utf16le")],
    ["UTF-16BE", Buffer.from(`\ufeff${clean}`, "utf16le").swap16()],
    ["mixed line endings and blank rows", `\n${clean.replace("\n", "\r\n,,,\r")}\n`],
    ["other spellings", `${header}\nZoë €,3 May 2024,"1,234.50",YES\nAda,25/12/2024, 1234 ,no`],
    ["semicolons and decimal commas", german, { delimiter: ";", locale: "de-DE" }],
    ["a code page", codePage, { encoding: "windows-1252" }],
  ])("reads %s", async (_, content, options) => {
    expect(await run(content, options)).toEqual({ records: payments, rejects: [] });
  });

  test.each([
    ["another delimiter", 'parted by ";"', german],
    ["semicolons without a locale", "Give the locale", german, { delimiter: ";" }],
    ["a code page", "not utf-8 text", codePage],
    ["UTF-16 without a mark", "UTF-16", Buffer.from(clean.replace(/[ë€]/g, ""), "utf16le")],
    ["a title", '["Payments"]', `Payments\n${clean}`],
    ["a doubled column", 'the column "amount" once', `${header},amount\n`],
    ["an open quote", "Quote Not Closed", `${clean}"Bob,2024-01-01,1,true\n`],
    ["nothing", "empty", ""],
  ])("stops at %s", async (_, message, content, options) => {
    await expect(run(content, options)).rejects.toThrow(message);
  });

  test("writes each rejected row with its number, its problem and its cells", async () => {
    const rows = ['"Bob\r\nBobson",03/05/2024,1,true', "", 'Cy,2024-01-01,"1,234",true', "=Di,2024-01-01,1,5,true"];
    expect(await run(clean + rows.join("\n"))).toEqual({
      records: payments,
      rejects: [
        ["4", expect.stringMatching(/^day: Day and month/), "Bob\r\nBobson", "03/05/2024", "1", "true"],
        ["6", expect.stringMatching(/^amount: The separator/), "Cy", "2024-01-01", "1,234", "true"],
        ["7", "The row has 5 cells, and the header 4", "'=Di", "2024-01-01", "1", "5", "true"],
      ],
    });
  });
});
