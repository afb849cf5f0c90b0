import { isData } from "./objects";

/** Gives equal numbers for equal values, in time linear in their size. */
export function identifier(): (value: unknown) => number {
  const byValue = new Map<unknown, number>();
  const byShape = new Map<unknown, number>();
  let count = 0;
  const number = (known: Map<unknown, number>, key: unknown): number => {
    // V8 hashes very long strings by their length alone, so those are numbered piece by piece.
    if (typeof key === "string" && key.length > 9999) {
      return number(byShape, `long ${key.match(/[^]{1,9999}/g)!.map((piece) => number(known, piece))}`);
    }
    return known.get(key) ?? known.set(key, count++).get(key)!;
  };
  return function identify(value: unknown): number {
    if (value instanceof Date) return number(byShape, +value);
    if (isData(value) && !byValue.has(value)) {
      const parts = Object.keys(value)
        .sort()
        .map((key) => `${identify(key)}:${identify(value[key])}`);
      byValue.set(value, number(byShape, `${Array.isArray(value)}${parts}`));
    }
    return number(byValue, value);
  };
}
