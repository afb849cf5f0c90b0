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

const COLD_STARTS = 9;
const FIRST_USE = "the first time in a process";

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
      "define:cold": FIRST_USE,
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
    cases: { ...eachWorkload("nocodegen"), "nocodegen:errors": "a user with three errors" },
    without: ["sury", "ajv"],
    flags: ["--disallow-code-generation-from-strings"],
    env: withoutGeneration,
    note: "Sury and Ajv cannot run.",
  },
];

const script = new URL("measure.js", import.meta.url);

/** The rows of a first use. Each figure is the median over fresh processes, which the libraries start in turn. */
function coldStarts(columns, env) {
  const start = (library, entry) => ask(script, [library, "define:cold"], { env: { ...env, BENCH_ENTRY: entry } });
  const rounds = Array.from({ length: COLD_STARTS }, () =>
    columns.map((library) => {
      const whole = start(library, "reliant-type");
      return { whole, schemas: library === "reliant" ? start(library, "reliant-type/schema") : whole };
    }),
  );
  const medians = (read) => columns.map((_, index) => median(rounds.map((round) => read(round[index]))));
  return [
    [FIRST_USE, medians(({ whole }) => whole.time)],
    ["the same, with loading the library", medians(({ whole }) => whole.time + whole.loadTime)],
    ["the same, from `reliant-type/schema`", medians(({ schemas }) => schemas.time + schemas.loadTime)],
  ];
}

const [libraries, chosen] = choose(
  Object.keys(titles),
  groups.flatMap(({ cases }) => Object.keys(cases)),
);

for (const { title, cases, without = [], note, flags, env } of groups) {
  const columns = libraries.filter((library) => !without.includes(library));
  const names = Object.keys(cases).filter((name) => chosen.includes(name));
  if (!columns.length || !names.length) continue;

  const notes = new Set([note]);
  const measure = (library, name) => ask(script, [library, name], { flags, env });
  const row = (label, times) => [label, ...timeCells(times, columns[0] === "reliant")];
  const rows = names.flatMap((name) => {
    if (name === "define:cold") return coldStarts(columns, env).map(([label, times]) => row(label, times));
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
