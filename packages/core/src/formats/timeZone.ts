import { SchemaError } from "../messages/errors";
import { remember } from "../values/remember";
import { DAY } from "./dates";

// A wall-clock time is a number here: the instant at which a clock in UTC would show it. No zone means UTC.

/** The last instant that a `Date` can hold. */
const END_OF_TIME = 1e8 * DAY;

/** Gives the function that says how far a zone's clocks are ahead of UTC at an instant. Throws for an unknown zone. */
const offsetsIn = /* @__PURE__ */ remember(50, (timeZone: string): ((instant: number) => number) => {
  let clock: Intl.DateTimeFormat;
  try {
    const fields = { day: "numeric", hour: "numeric", minute: "numeric", second: "numeric", hourCycle: "h23" };
    clock = new Intl.DateTimeFormat("en-US", { ...fields, timeZone } as Intl.DateTimeFormatOptions);
  } catch {
    throw new SchemaError(`"${timeZone}" is not a time zone, such as "Europe/Paris"`);
  }
  const ask = (instant: number): number => {
    const utc = new Date(Math.max(DAY - END_OF_TIME, Math.min(instant, END_OF_TIME - DAY)));
    const [day, hour, minute, second] = clock.format(utc).match(/\d+/g)!.map(Number);
    const offset = new Date(utc).setUTCHours(hour!, minute, second) - +utc;
    return day === utc.getUTCDate() ? offset : offset - Math.sign(offset) * DAY;
  };
  // Intl is slow, and a day that ends with the offset that it began with has no other.
  const atStartOf = remember(10_000, (day: number) => ask(day * DAY));
  return (instant) => {
    const day = Math.floor(instant / DAY);
    return atStartOf(day) === atStartOf(day + 1) ? atStartOf(day) : ask(instant);
  };
});

/** Throws `SchemaError` for a zone that the platform does not know. */
export function checkTimeZone(timeZone: string | undefined): void {
  if (timeZone) offsetsIn(timeZone);
}

/** What the clocks in `timeZone` show at `instant`. */
export const toWallClock = (instant: number, timeZone: string | undefined): number =>
  timeZone ? instant + offsetsIn(timeZone)(instant) : instant;

/** The instant at which the clocks show `time`. As in a browser, a skipped or repeated time takes the earlier offset. */
export function fromWallClock(time: number, timeZone: string | undefined): number {
  if (!timeZone) return time;
  const offsetAt = offsetsIn(timeZone);
  const before = offsetAt(time - DAY);
  const after = offsetAt(time + DAY);
  const fits = (offset: number): boolean => offsetAt(time - offset) === offset;
  return time - (fits(after) && !fits(before) ? after : before);
}

/** The day that a `Date` stands for, as `YYYY-MM-DD`. UTC midnight is how a day is stored, so it is that day everywhere. */
export function dayOf(value: Date, timeZone: string | undefined): string {
  const time = +value;
  return new Date(time % DAY ? toWallClock(time, timeZone) : time).toJSON()?.split("T")[0] ?? "";
}
