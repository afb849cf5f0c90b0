// Validates a file in a process of its own, and answers with the memory that it took along the way.
import { createReadStream } from "node:fs";
import { Live } from "reliant-type";
import { csvRows } from "reliant-type/csv";
import { answer } from "../common/processes.js";
import { Payment } from "./payments.js";

const SAMPLES = 4;
const [file, rows] = process.argv.slice(2);

const samples = [];
for await (const { id } of Live.stream(Payment).through(csvRows(createReadStream(file), Payment))) {
  if ((id + 1) % (rows / SAMPLES)) continue;
  globalThis.gc();
  samples.push({ rows: id + 1, heap: process.memoryUsage().heapUsed, peak: process.resourceUsage().maxRSS * 1024 });
}
answer(samples);
