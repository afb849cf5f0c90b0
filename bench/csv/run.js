// Reads a 200 MB file with csvRows, and with the parsers that it could have used. CSV_MEGABYTES sets another size.
import assert from "node:assert/strict";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ask } from "../common/processes.js";
import { formatCount, formatRatio, printTable } from "../common/report.js";
import { median } from "../common/timing.js";
import { writePayments } from "./payments.js";
import { readers } from "./readers.js";

const MEGABYTES = Number(process.env.CSV_MEGABYTES ?? 200);
const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 3);
const TARGET = 2;
const ALLOWED_GROWTH = 2e6;

const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;

/** Seconds of this process's CPU time, which other work on the machine changes less than it does the clock. */
async function cpuTimeOf(name, file, rows) {
  const before = process.cpuUsage();
  assert.equal(await readers[name](file), rows, name);
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

function compareMemory(file, rows) {
  const flags = ["--max-old-space-size=64", "--expose-gc"];
  const samples = ask(new URL("memory.js", import.meta.url), [file, rows], { flags });
  printTable(
    ["Rows validated", "Heap after GC", "Peak resident"],
    samples.map(({ rows, heap, peak }) => [formatCount(rows), megabytes(heap), megabytes(peak)]),
  );
  assert.equal(samples.at(-1).rows, rows);
  assert.ok(
    samples.every(({ heap }) => heap - samples[0].heap < ALLOWED_GROWTH),
    "The heap grew",
  );
}

/** The readers take turns, and each ratio is taken within a round. */
async function compareTimes(file, rows) {
  const names = Object.keys(readers);
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) {
    const times = {};
    for (const name of names) times[name] = await cpuTimeOf(name, file, rows);
    rounds.push(times);
  }
  const baselines = names.filter((name) => name.startsWith("Papa"));
  function ratioCell(name, baseline) {
    const ratio = median(rounds.map((times) => times[name] / times[baseline]));
    return (
      formatRatio(ratio) + (name.startsWith("csvRows") ? ` (${TARGET}× ${ratio <= TARGET ? "met" : "missed"})` : "")
    );
  }
  printTable(
    [`${MEGABYTES} MB, ${formatCount(rows)} rows`, "CPU time", ...baselines.map((name) => `To ${name}`)],
    names.map((name) => [
      name,
      `${median(rounds.map((times) => times[name])).toFixed(2)} s`,
      ...baselines.map((baseline) => ratioCell(name, baseline)),
    ]),
  );
}

const folder = mkdtempSync(join(tmpdir(), "reliant-csv-"));
try {
  const file = join(folder, "payments.csv");
  const rows = writePayments(file, MEGABYTES * 1e6);
  compareMemory(file, rows);
  await compareTimes(file, rows);
} finally {
  rmSync(folder, { recursive: true });
}
