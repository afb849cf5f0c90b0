import { DAY, hasOffset, isDay, isTime, readIsoDate, shift } from "../formats/dates";
import { fromWallClock, toWallClock } from "../formats/timeZone";
import { keywordOf } from "../language/keywords";
import type { Bounds, MovingBound } from "../tree/nodes";
import type { Place, Run } from "./model";
import { holdsInstants, timeOf, timeZoneOf } from "./moments";
import { referenceAt } from "./references";

// A moving bound is turned into what a fixed one would be, a number or ISO text, so the two mean the same.

type Limit = Bounds["min"];

/** A point on the person's calendar and clock, given as if that were UTC. */
interface Moment {
  readonly wallClock: number;
  /** Left out for a whole day. */
  readonly instant?: number;
}

const momentAt = (instant: number, timeZone: string | undefined): Moment => ({
  wallClock: toWallClock(instant, timeZone),
  instant,
});

/** The moment that another field holds. Unless `isInstant`, UTC midnight is how a day is stored. */
function momentOfValue(value: unknown, isInstant: boolean, timeZone: string | undefined): Moment | undefined {
  const time = timeOf(value, timeZone);
  if (isNaN(time)) return undefined;
  const isWholeDay = typeof value === "string" ? isDay(value) : !isInstant && time % DAY === 0;
  return isWholeDay ? { wallClock: time } : momentAt(time, timeZone);
}

/** A moment, moved by `offset` on the person's calendar, as ISO text. A year that such text cannot hold gives none. */
function dateLimit(
  { wallClock, instant }: Moment,
  offset: string | undefined,
  asDay: boolean,
  timeZone?: string,
): Limit {
  const moved = shift(wallClock, offset);
  const text =
    asDay || instant === undefined
      ? new Date(moved).toJSON()?.slice(0, 10)
      : new Date(offset ? fromWallClock(moved, timeZone) : instant).toJSON();
  return isNaN(readIsoDate(text ?? "")) ? undefined : text;
}

function limitAt(place: Place, { from, offset }: MovingBound): (run: Run) => Limit {
  const { type, measure } = keywordOf(place.node) ?? {};
  const asDay = type === "string" || from === "today";
  if (typeof from === "string")
    return (run) => dateLimit(momentAt(Date.now(), timeZoneOf(run)), offset, asDay, timeZoneOf(run));

  const read = referenceAt(place, from);
  return (run) => {
    if (run.alone) return undefined;
    const { value, invalid, place: other } = read(run);
    if (invalid) return undefined;
    if (measure === "time") return typeof value === "string" && isTime(value) ? value : undefined;
    if (measure !== "date") return Number.isFinite(value) ? (value as number) : undefined;
    const moment = momentOfValue(value, !!other && holdsInstants(other.node), timeZoneOf(run));
    return moment && dateLimit(moment, offset, asDay, timeZoneOf(run));
  };
}

/** Makes the function that gives the bounds of `place` as they stand. One whose field is blank or invalid is left out. */
export function currentBoundsAt(place: Place): (run: Run) => Pick<Bounds, "min" | "max"> {
  const { min, max, movingMin, movingMax } = place.node as Bounds;
  const least = movingMin && limitAt(place, movingMin);
  const most = movingMax && limitAt(place, movingMax);
  return (run) => ({ min: least ? least(run) : min, max: most ? most(run) : max });
}

/** A bound that is an instant as the person's clock shows it, rounded to a minute that the bound allows. */
export function localTextOf(bound: Limit, isLow: boolean, timeZone: string | undefined): string | undefined {
  if (typeof bound !== "string" || !hasOffset(bound)) return undefined;
  const minutes = (isLow ? Math.ceil : Math.floor)(toWallClock(readIsoDate(bound), timeZone) / 60_000);
  return new Date(minutes * 60_000).toISOString().slice(0, 16).replace("T", " ") + (timeZone ? "" : " UTC");
}
