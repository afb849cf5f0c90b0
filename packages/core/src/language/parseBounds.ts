import { DAY, isDay, isTime, momentOf } from "../formats/dates";
import type { Measure } from "../messages/issues";
import { sizeUnits } from "../messages/phrasebook";
import type { Bounds } from "../tree/nodes";
import type { Scanner } from "./scanner";

/** A decimal numeral, as bounds and constants are written. */
export const numeral = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/;

/** The number that a lower bound stands for. */
export const lowerLimit = ({ min = -Infinity }: Bounds): number => (typeof min === "string" ? momentOf(min) : min);

/** The number that an upper bound stands for. A day includes all of its hours. */
export const upperLimit = ({ max = Infinity }: Bounds): number =>
  typeof max === "string" ? momentOf(max) + (isDay(max) ? DAY - 1 : 0) : max;

function readBound(scanner: Scanner, text: string, measure: Measure): number | string {
  const refuse = (example: string): never => scanner.fail(`This bound must be ${example}`);
  if (measure === "time") return isTime(text) ? text : refuse("a time, such as 09:30");
  if (measure === "date") return isTime(text) || isNaN(momentOf(text)) ? refuse("a date, such as 2024-05-31") : text;
  if (measure === "value") return numeral.test(text) && isFinite(+text) ? +text : refuse("a number");
  if (measure !== "size") return /^\d{1,15}$/.test(text) ? +text : refuse("a whole number, 0 or more");
  const [, amount, unit = "B"] = /^(\d{1,15}(?:\.\d+)?) ?([KMG]?B)?$/i.exec(text) ?? refuse("a size, such as 5MB");
  return Math.floor(+amount! * 1024 ** sizeUnits.indexOf(unit.toUpperCase()));
}

/** Reads `min,max)`, after the opening bracket. */
export function parseBounds(scanner: Scanner, measure: Measure): Bounds {
  const start = scanner.start;
  const bound = (): number | string | undefined => {
    const text = scanner.take(/[^,()]+/y, "bound");
    return text && readBound(scanner, text, measure);
  };
  const first = bound();
  const bounds: Bounds = scanner.take(",") ? { min: first, max: bound() } : { max: first };
  scanner.expect(")");

  const { min, max } = bounds;
  const refuse = (reason: string, ...fixes: string[]): never => scanner.fail(reason, start, scanner.position, ...fixes);
  if ((min ?? max) === undefined) refuse("These brackets hold no bound");
  if (!("min" in bounds) && ["value", "date", "time"].includes(measure)) {
    refuse("One bound could be the least or the most", `(${max},)`, `(,${max})`);
  }
  if (lowerLimit(bounds) > upperLimit(bounds)) refuse("The bounds are out of order", `(${max},${min})`);
  return bounds;
}
