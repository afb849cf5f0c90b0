import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** Runs a script in a process of its own, and gives what it passed to `answer`. Throws if the script fails. */
export function ask(script, args, { flags = [], env, timeout } = {}) {
  const { status, signal, output } = spawnSync(process.execPath, [...flags, fileURLToPath(script), ...args], {
    env: { ...process.env, NODE_ENV: "production", ...env },
    stdio: ["ignore", "pipe", "inherit"],
    timeout,
  });
  if (status !== 0) throw new Error(`${args.join(" ")} ended with ${signal ?? `exit code ${status}`}`);
  return JSON.parse(output[1].toString().trimEnd().split("\n").at(-1));
}

export const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 3);

/**
 * Measures each of `subjects` in turn, several times over, and gives the fastest answer of each. A shared machine
 * slows down for seconds at a time, and would otherwise decide the ratios.
 */
export function fastestInTurns(subjects, measure, timeOf = (time) => time) {
  const rounds = Array.from({ length: ROUNDS }, () => subjects.map(measure));
  return subjects.map((_, index) => rounds.map((round) => round[index]).sort((a, b) => timeOf(a) - timeOf(b))[0]);
}

export const answer = (value) => console.log(JSON.stringify(value));

/**
 * Narrows each list of names by the words on the command line. A word picks a name, or each that has it between
 * colons: `user` picks `parse:user` and `is:user`. A list that no word touches stays whole.
 */
export function choose(...lists) {
  const words = process.argv.slice(2);
  const picks = (word, name) => `:${name}:`.includes(`:${word}:`);
  const unknown = words.find((word) => !lists.flat().some((name) => picks(word, name)));
  if (unknown) {
    console.error(`There is no "${unknown}". Choose from:\n${lists.map((names) => `  ${names.join(" ")}`).join("\n")}`);
    process.exit(2);
  }
  return lists.map((names) => {
    const picked = names.filter((name) => words.some((word) => picks(word, name)));
    return picked.length ? picked : names;
  });
}
