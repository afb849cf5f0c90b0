// Parsing, beside the fastest validators. Each library meets each case in a process of its own.
//
// Words on the command line pick libraries and cases, which is the quick way while tuning (build first):
//   node bench/parse/run.js reliant parse:user      one figure
//   node bench/parse/run.js reliant sury is         two libraries, every `is` case
//   node bench/parse/run.js order                   every library and case on that workload
//   node --cpu-prof bench/parse/measure.js reliant parse:user
// BENCH_TIME=2000 measures each figure for longer, and BENCH_ROUNDS=1 only once.
import { ask, choose, fastestInTurns } from "../common/processes.js";
import { printTable, timeCells } from "../common/report.js";
import { median } from "../common/timing.js";
import { workloads } from "./workloads.js";

const COLD_STARTS = 5;

const titles = {
  reliant: "Reliant",
  zod: "Zod",
  sury: "Sury",
  valibot: "Valibot",
  arktype: "ArkType",
  typebox: "TypeBox",
  ajv: "Ajv",
};

const eachWorkload = (operation) =>
  Object.fromEntries(Object.entries(workloads).map(([name, { title }]) => [`${operation}:${name}`, title]));
const withoutGeneration = { BENCH_GENERATE: "no" };

const groups = [
  {
    title: "`safeParse` to a fresh copy",
    cases: eachWorkload("parse"),
    without: ["ajv"],
    note: "Zod is compiled with `z.compile`. TypeBox checks, clones and cleans. Ajv cannot copy.",
  },
  {
    title: "`is`",
    cases: eachWorkload("is"),
    note: "Each library uses its own formats, which differ in what they refuse.",
  },
  {
    title: "Errors",
    cases: { errors: "a user with three errors, reading each message" },
    without: ["sury"],
    note: "Sury stops at the first error. Ajv has `allErrors`.",
  },
  {
    title: "Define the user schema and parse once",
    cases: {
      "define:cold": "the first time in a process",
      "define:uncached": "again and again, our cache of type strings defeated",
      "define:warm": "again and again, every cache warm",
    },
    env: withoutGeneration,
    note:
      "A program pays the first figure for its first schema. Later ones fall between the last two rows, by how many of " +
      "their type strings are new; peers keep their caches in both. Zod, ArkType and TypeBox generate no code here. " +
      "TypeBox and Ajv check without copying.",
  },
  {
    title: "`safeParse` with code generation forbidden",
    cases: eachWorkload("nocodegen"),
    without: ["sury", "ajv"],
    flags: ["--disallow-code-generation-from-strings"],
    env: withoutGeneration,
    note: "Sury and Ajv cannot run.",
  },
];

const [libraries, chosen] = choose(
  Object.keys(titles),
  groups.flatMap(({ cases }) => Object.keys(cases)),
);

for (const { title, cases, without = [], note, flags, env } of groups) {
  const columns = libraries.filter((library) => !without.includes(library));
  const names = Object.keys(cases).filter((name) => chosen.includes(name));
  if (!columns.length || !names.length) continue;

  const notes = new Set([note]);
  const measure = (library, name) => ask(new URL("measure.js", import.meta.url), [library, name], { flags, env });
  const row = (label, times) => [label, ...timeCells(times, columns[0] === "reliant")];
  const rows = names.flatMap((name) => {
    if (name === "define:cold") {
      const starts = columns.map((library) => Array.from({ length: COLD_STARTS }, () => measure(library, name)));
      const medians = (read) => starts.map((runs) => median(runs.map(read)));
      return [
        row(
          cases[name],
          medians(({ time }) => time),
        ),
        row(
          "the same, with loading the library",
          medians(({ time, loadTime }) => time + loadTime),
        ),
      ];
    }
    const answers = fastestInTurns(
      columns,
      (library) => measure(library, name),
      ({ time }) => time,
    );
    const times = answers.map(({ time, shared = [] }, index) => {
      for (const key of shared) notes.add(`${titles[columns[index]]} does not copy \`${key}\`.`);
      return time;
    });
    return [row(cases[name], times)];
  });
  printTable([title, ...columns.map((library) => titles[library])], rows);
  console.log(`${[...notes].join(" ")}\n`);
}
