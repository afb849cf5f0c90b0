// What `validate` with one listener costs beside a bare `safeParse` of the same records.
import assert from "node:assert/strict";
import { Live } from "reliant-type";
import { Bench } from "tinybench";
import { User, userAt } from "./users.js";

const TARGET = 1.5;
const ROUNDS = 5;

// Through JSON, so that the strings are flat, as those of real input are.
const records = JSON.parse(JSON.stringify(Array.from({ length: 1000 }, (_, index) => userAt(index))));
let last;
const stream = Live.stream(User).on("valid", (user) => (last = user));

const tasks = {
  safeParse() {
    for (const record of records) {
      const result = User.safeParse(record);
      if (result.success) last = result.data;
    }
  },
  "validate, one listener"() {
    for (const record of records) stream.validate(record);
  },
};

for (const task of Object.values(tasks)) {
  last = undefined;
  task();
  assert.deepEqual(last, records.at(-1));
}
assert.equal(stream.getStats().validCount, records.length);

// The two take turns, so that a change in the machine's speed meets both.
const medians = Object.keys(tasks).map(() => []);
for (let round = 0; round < ROUNDS; round++) {
  const bench = new Bench({ time: 400, throws: true });
  for (const [name, task] of Object.entries(tasks)) bench.add(name, task);
  bench.runSync().forEach(({ result }, index) => medians[index].push((result.latency.p50 * 1e6) / records.length));
}
const times = medians.map((list) => list.sort((a, b) => a - b)[ROUNDS >> 1]);

console.log("| A user record | Time | Ratio | Target |\n| --- | --- | --- | --- |");
Object.keys(tasks).forEach((name, index) => {
  const ratio = times[index] / times[0];
  const verdict = index ? `${TARGET}× at most: ${ratio <= TARGET ? "met" : "missed"}` : "";
  console.log(`| ${name} | ${times[index].toFixed(0)} ns | ${ratio.toFixed(2)}× | ${verdict} |`);
});
