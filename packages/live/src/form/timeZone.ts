import { remember, SchemaError } from "@reliant/core";

const DAY = 86_400_000;

const clockIn = /* @__PURE__ */ remember(50, (timeZone: string) => {
  try {
    const fields = { day: "numeric", hour: "numeric", minute: "numeric", second: "numeric", hourCycle: "h23" };
    return new Intl.DateTimeFormat("en-US", { ...fields, timeZone } as Intl.DateTimeFormatOptions);
  } catch {
    throw new SchemaError(`"${timeZone}" is not a time zone, such as "Europe/Paris"`);
  }
});

function offsetAt(clock: Intl.DateTimeFormat, instant: number): number {
  const [day, hour, minute, second] = clock.format(instant).match(/\d+/g)!.map(Number);
  const utc = new Date(instant);
  const offset = new Date(instant).setUTCHours(hour!, minute, second) - instant;
  return day === utc.getUTCDate() ? offset : offset - Math.sign(offset) * DAY;
}

/**
 * Turns a wall-clock time in `timeZone`, given as if it were UTC, into its instant. As in a browser,
 * a time that the clocks skip or repeat takes the offset from before the change.
 */
export function wallClockIn(timeZone: string): (time: number) => number {
  const clock = clockIn(timeZone);
  return (time) => {
    const before = offsetAt(clock, time - DAY);
    const after = offsetAt(clock, time + DAY);
    const fits = (offset: number): boolean => offsetAt(clock, time - offset) === offset;
    return time - (fits(after) && !fits(before) ? after : before);
  };
}
