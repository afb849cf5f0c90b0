// Ten million lines of NDJSON through `pipeline` into a slow sink. run.js starts it with a heap of 128 MB.
import assert from "node:assert/strict";
import { Readable, Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { jsonLines, Live } from "reliant-type";
import { toNodeStream } from "reliant-type/node";
import { User, userAt } from "./users.js";

const RECORDS = 10_000_000;
const LINES_IN_CHUNK = 250;
const SAMPLES = 5;
/** The sink stops for this many milliseconds after each batch, as one that writes to a database would. */
const BATCH = 1000;
const BATCH_DELAY = 2;
const ALLOWED_GROWTH = 2 * 2 ** 20;

// One line of each chunk is invalid. The source never waits, so only backpressure keeps it from running ahead.
const users = Array.from({ length: LINES_IN_CHUNK }, (_, index) => ({ ...userAt(index), ...(!index && { age: 7 }) }));
const text = users.map((user) => `${JSON.stringify(user)}\n`).join("");
const expectedValid = RECORDS - RECORDS / LINES_IN_CHUNK;
const stream = Live.stream(User);
let read = 0;
let written = 0;
let furthestAhead = 0;
const source = new Readable({
  read() {
    if (read === RECORDS) return this.push(null);
    read += LINES_IN_CHUNK;
    furthestAhead = Math.max(furthestAhead, read - written - stream.getStats().invalidCount);
    this.push(Buffer.from(text));
  },
});

const samples = [];
const sink = new Writable({
  objectMode: true,
  write(_user, _encoding, done) {
    if (++written % (expectedValid / SAMPLES) === 0) {
      globalThis.gc();
      samples.push({ ...process.memoryUsage(), ...stream.getStats(), furthestAhead });
    }
    if (written % BATCH === 0) setTimeout(done, BATCH_DELAY);
    else done();
  },
});

await pipeline(source, jsonLines, toNodeStream(stream), sink);

const megabytes = (bytes) => `${(bytes / 2 ** 20).toFixed(1)} MB`;
console.log(
  "| Records | Most read ahead | Heap after GC | Resident | Records a second |\n| --- | --- | --- | --- | --- |",
);
for (const { totalValidated, furthestAhead, heapUsed, rss, recordsPerSecond } of samples) {
  const counts = [totalValidated, furthestAhead].map((count) => count.toLocaleString("en"));
  const rate = Math.round(recordsPerSecond).toLocaleString("en");
  console.log(`| ${[...counts, megabytes(heapUsed), megabytes(rss), rate].join(" | ")} |`);
}

assert.equal(written, expectedValid);
assert.equal(stream.getStats().totalValidated, RECORDS);
assert.ok(
  samples.every(({ heapUsed }) => heapUsed - samples[0].heapUsed < ALLOWED_GROWTH),
  "The heap grew",
);
