import { DAY } from "../formats/dates";
import { remember } from "../values/remember";
import { isKnown } from "./locales";

/** The calendars that dates are read in. Lunar ones are not: their variants, and platforms, differ by days. */
export type Calendar = "gregory" | "buddhist" | "persian";

/** Writes dates as a locale does, in this calendar and in UTC. */
export const formatIn = (tag: string, calendar: Calendar, options?: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
  new Intl.DateTimeFormat(tag, { ...options, calendar, timeZone: "UTC" });

const ownCalendar = /* @__PURE__ */ remember(
  50,
  (tag: string) => new Intl.DateTimeFormat(tag).resolvedOptions().calendar,
);

/** The calendar that a year is meant in, if that can be told. The years of other calendars are centuries from ours. */
export function calendarOf(year: number, tag: string | undefined): Calendar | undefined {
  if (!tag || (year >= 1700 && year < 2400)) return "gregory";
  const calendar = isKnown(tag) && ownCalendar(tag);
  return calendar === "gregory" || calendar === "buddhist" || calendar === "persian" ? calendar : undefined;
}

let persian: Intl.DateTimeFormat | undefined;

/** Midnight UTC of a day of `calendar`; `NaN` if there is no such day. */
export function midnightOf(calendar: Calendar, year: number, month: number, day: number): number {
  if (calendar !== "persian") {
    const date = new Date(0);
    date.setUTCFullYear(calendar === "buddhist" ? year - 543 : year, month - 1, day);
    return date.getUTCMonth() === month - 1 ? +date : NaN;
  }
  // The Persian year begins near 21 March, and no month is more than a few days from that pace.
  persian ??= formatIn("en-US", calendar);
  const earliest = Date.UTC(year + 621, month + 1, day + 16);
  for (let time = earliest; time < earliest + 10 * DAY; time += DAY) {
    if (persian.format(time).startsWith(`${month}/${day}/${year}`)) return time;
  }
  return NaN;
}
