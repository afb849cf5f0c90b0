import { DAY, isDay, isTime, momentOf, shift } from "../formats/dates";
import type { Measure } from "../formats/format";
import { sizeUnits } from "../messages/phrasebook";
import type { Bounds, MovingBound } from "../tree/nodes";
import { writtenBounds } from "../tree/print";
import { isEqual } from "../values/objects";
import { parseReference } from "./parsePath";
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
  if (measure === "date")
    return isTime(text) || isNaN(momentOf(text)) ? refuse("a date, such as 2024-05-31, today-18y or @start") : text;
  if (measure === "value") return numeral.test(text) && isFinite(+text) ? +text : refuse("a number");
  if (measure !== "size") return /^\d{1,15}$/.test(text) ? +text : refuse("a whole number, 0 or more");
  const [, amount, unit = "B"] = /^(\d{1,15}(?:\.\d+)?) ?([KMG]?B)?$/i.exec(text) ?? refuse("a size, such as 5MB");
  return Math.floor(+amount! * 1024 ** sizeUnits.indexOf(unit.toUpperCase()));
}

/** The day against which offsets are weighed: neither the clock nor a field is known when a string is parsed. */
const SOME_DAY = Date.UTC(2001, 0);

function parseOffset(scanner: Scanner): string | undefined {
  if (!/[+-]/.test(scanner.peek())) return undefined;
  const offset =
    scanner.take(/[+-]\s*\d+[dwmy](?=\s*[,)]|$)/y, "bound")?.replace(/\s/g, "") ??
    scanner.missing("an offset in d, w, m or y, such as -18y");
  if (!(Math.abs(shift(SOME_DAY, offset) - SOME_DAY) < 366_000 * DAY))
    scanner.fail("An offset may be 1,000 years at most");
  return offset;
}

/** Reads `today`, `now` or `@field`, with a date's offset, if one comes next. */
function parseMovingBound(scanner: Scanner, measure: Measure): MovingBound | undefined {
  const isDate = measure === "date";
  const from = scanner.take("@", "operator")
    ? parseReference(scanner)
    : isDate && (scanner.take(/(?:today|now)\b/y, "bound") as "today" | "now" | undefined);
  if (!from) return undefined;
  const offset = isDate && parseOffset(scanner);
  return offset ? { from, offset } : { from };
}

function parseStepSize(scanner: Scanner): number {
  const text = scanner.take(/[^,()]+/y, "bound") ?? scanner.missing("a step");
  return numeral.test(text) && isFinite(+text) && +text > 0 ? +text : scanner.fail("A step must be a number above 0");
}

function isOutOfOrder(bounds: Bounds): boolean {
  const { movingMin, movingMax } = bounds;
  if (!movingMin || !movingMax) return lowerLimit(bounds) > upperLimit(bounds);
  const [first, last] = [movingMin, movingMax].map(({ from }) => (from === "now" ? "today" : from));
  return isEqual(first, last) && shift(SOME_DAY, movingMin.offset) > shift(SOME_DAY, movingMax.offset);
}

/** Reads `min,max)`, or for a number `min,max,step)`, after the opening bracket. */
export function parseBounds(scanner: Scanner, measure: Measure): Bounds & { readonly step?: number } {
  const start = scanner.start;
  const bound = (): [fixed?: number | string, moving?: MovingBound] => {
    const moving = parseMovingBound(scanner, measure);
    const text = moving ? undefined : scanner.take(/[^,()]+/y, "bound");
    return [text && readBound(scanner, text, measure), moving];
  };
  const first = bound();
  const hasBoth = !!scanner.take(",");
  const [[least, movingMin], [most, movingMax]] = hasBoth ? [first, bound()] : [[], first];
  if (scanner.peek() === "," && measure !== "value") scanner.fail("Only a number takes a step", scanner.position);
  const step = scanner.take(",") ? parseStepSize(scanner) : undefined;
  scanner.expect(")");
  const bounds = {
    ...(hasBoth && { min: least }),
    max: most,
    ...(movingMin && { movingMin }),
    ...(movingMax && { movingMax }),
    ...(step && { step }),
  };

  const { min, max } = writtenBounds(bounds);
  const refuse = (reason: string, ...fixes: string[]): never => scanner.fail(reason, start, scanner.position, ...fixes);
  if ((min ?? max ?? step) === undefined) refuse("These brackets hold no bound");
  // `string(@password)` is more likely a slip for `string(=@password)` than a greatest length.
  if (!hasBoth && measure === "length" && Array.isArray(movingMax?.from))
    refuse("One bound could be the least or the most, or the same text", `(=${max})`, `(${max},)`, `(,${max})`);
  if (!hasBoth && (movingMax || ["value", "date", "time"].includes(measure))) {
    refuse("One bound could be the least or the most", `(${max},)`, `(,${max})`);
  }
  if (isOutOfOrder(bounds)) refuse("The bounds are out of order", `(${max},${min}${step ? `,${step}` : ""})`);
  return bounds;
}
