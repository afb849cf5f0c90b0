// Ten times the input must cost about ten times the time, and each limit must refuse quickly in a small heap. The run
// fails where that does not hold. Words pick parts: node bench/scaling/run.js formats
import { ask, choose } from "../common/processes.js";
import { formatCount, formatRatio, formatTime, printTable } from "../common/report.js";
import { MOST_GROWTH } from "./growth.js";
import { limits } from "./limits.js";

const HEAP_MB = 64;
const SLOWEST_REFUSAL = 1e9;
// Exponential work never ends by itself.
const timeout = 120_000;

const script = (name) => new URL(name, import.meta.url);

function fail(reason) {
  console.error(`FAIL ${reason}`);
  process.exitCode = 1;
}

function growthCells(name, result) {
  if (!result) return ["–", "–"];
  if (result.superlinear) fail(`${name} grows more than ${MOST_GROWTH}× ${result.input ? `on ${result.input}` : ""}`);
  return [formatTime(result.time), formatRatio(result.growth) + (result.superlinear ? ", superlinear" : "")];
}

const parts = {
  formats() {
    const [strict, loose] = ["strict", "loose"].map((mode) => ask(script("formats.js"), [mode], { timeout }));
    printTable(
      [
        "Keyword",
        "Near misses",
        `Slowest, ${formatCount(loose.length)} characters`,
        "Growth",
        "Slowest under `loose`",
        "Growth",
      ],
      Object.entries(loose.results).map(([keyword, result]) => [
        `\`${keyword.replace("|", "\\|")}\``,
        result.inputs,
        ...growthCells(keyword, strict.results[keyword]),
        ...growthCells(`${keyword} under loose`, result),
      ]),
    );
    console.log(
      "Growth is the time for an input over the time for a tenth of it. Near 1×, text was refused for its length.\n",
    );
  },

  shapes() {
    const closures = ask(script("shapes.js"), ["closures"], {
      timeout,
      flags: ["--disallow-code-generation-from-strings"],
    });
    const generated = ask(script("shapes.js"), ["generated"], { timeout });
    printTable(
      ["What grows", "To", "Closures", "Growth", "After `compile`", "Growth"],
      closures.map((result, index) => [
        result.name,
        formatCount(result.size),
        ...growthCells(result.name, result),
        ...growthCells(`${result.name}, compiled,`, generated[index]),
      ]),
    );
  },

  forms() {
    const { growth, work, bytesInRow } = ask(script("forms.js"), [], { timeout, flags: ["--expose-gc"] });
    printTable(
      ["What grows in a form", "To", "Time", "Growth"],
      growth.map((result) => [result.name, formatCount(result.size), ...growthCells(result.name, result)]),
    );
    printTable(
      ["A rule on each row that reads the whole list", "Time", "Over the rule's own work"],
      work.map(({ name, time, ratio }) => [name, formatTime(time), formatRatio(ratio)]),
    );
    console.log(`A form of 100,000 rows of two fields holds ${formatCount(bytesInRow)} bytes for each row.\n`);
  },

  limits() {
    const timeToRefuse = (name) => {
      try {
        const time = ask(script("refuse.js"), [name], { timeout, flags: [`--max-old-space-size=${HEAP_MB}`] });
        if (time > SLOWEST_REFUSAL) fail(`${name} took more than ${formatTime(SLOWEST_REFUSAL)}`);
        return formatTime(time);
      } catch (error) {
        fail(error.message);
        return "failed";
      }
    };
    printTable(
      [`Past a limit, in a heap of ${HEAP_MB} MB`, "Refused in"],
      Object.keys(limits).map((name) => [name, timeToRefuse(name)]),
    );
  },
};

for (const name of choose(Object.keys(parts))[0]) parts[name]();
