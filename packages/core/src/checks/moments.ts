import { DAY, hasOffset, momentOf, readIsoDate } from "../formats/dates";
import { fromWallClock, toWallClock } from "../formats/timeZone";
import type { Node } from "../tree/nodes";
import type { Run } from "./model";

/** The time zone of a parse or a form, if it has one. */
export const timeZoneOf = ({ env }: Run): string | undefined => env.timeZone ?? env.origin?.timeZone;

/** Whether every value of a field is an instant, so that even UTC midnight is no day. */
export const holdsInstants = (node: Node): boolean =>
  node.kind === "keyword" && (node.name === "datetime" || node.name === "timestamp");

/**
 * The instant of a `Date`, from any realm, or of ISO text; else `NaN`.
 * A time of day without an offset is read in `timeZone`, and a day alone is midnight UTC.
 */
export function timeOf(value: unknown, timeZone?: string): number {
  if (typeof value !== "string")
    return Object.prototype.toString.call(value) === "[object Date]" ? Date.prototype.getTime.call(value) : NaN;
  const time = readIsoDate(value);
  return timeZone && value.length > 10 && !hasOffset(value) && !isNaN(time) ? fromWallClock(time, timeZone) : time;
}

/**
 * The number to compare with `momentOf(bound)`, to learn how a date stands to that ISO text. A bound with an offset is
 * an instant; any other is met on the clocks of `timeZone`. Unless `isInstant`, UTC midnight is that day everywhere.
 */
export function momentBeside(bound: unknown, value: unknown, timeZone?: string, isInstant?: boolean): number {
  const isText = typeof value === "string";
  const moment = isText ? momentOf(value) : timeOf(value);
  if (!timeZone || typeof bound !== "string" || isNaN(moment)) return moment;
  if (hasOffset(bound)) return timeOf(value, timeZone);
  const isWallClock = (isText && !hasOffset(value)) || (!isInstant && moment % DAY === 0);
  return isWallClock ? moment : toWallClock(moment, timeZone);
}
