// In the order of their frequency in minified code, which gzip rewards.
const LETTERS = [..."etsnrioaculfdhpmygbvwkxjqzETSNRIOACULFDHPMYGBVWKXJQZ"];

/** Gives each of `names` a short one that is not `taken`, and the first ones the shortest. */
export function shortenNames({ names, taken }) {
  const pairs = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
  const free = [...LETTERS, ...pairs].filter((name) => !taken.has(name));
  return new Map(names.map((name, index) => [name, free[index]]));
}
