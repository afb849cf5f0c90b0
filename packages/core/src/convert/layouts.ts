import { DAY } from "../formats/dates";
import { remember } from "../values/remember";
import { formatIn, midnightOf, type Calendar } from "./calendars";
import { toAscii } from "./characters";

// Intl writes dates, and reads none. So it is asked to write samples, and text is read as the sample whose layout it
// has. This needs no table of languages, and runs only for text that has none of the common shapes.

type Options = Intl.DateTimeFormatOptions;
type Part = Intl.DateTimeFormatPart;

/** What is left of text without its numbers, case, spaces, dots and commas: `3 de mayo de 2024` is `#demayodeY`. */
export const layoutOf = (text: string): string =>
  text
    .normalize()
    .toLowerCase()
    .replace(/\d+|#/g, (digits) => (digits.length === 4 ? "Y" : /^\d\d?$/.test(digits) ? "#" : "?"))
    .replace(/[\s.,\u060c]/g, "");

/** The numbers in text, one for each `#` and `Y` of its layout. */
export const numbersIn = (text: string): string[] => text.match(/\d+/g) ?? [];

const textOf = (parts: Part[]): string => toAscii(parts.map(({ value }) => value).join(""));

/** `parts`, and the same without the words that close them, which people leave out and a time may take over. */
const withAndWithoutEnd = (parts: Part[]): Part[][] =>
  parts[parts.length - 1]!.type === "literal" ? [parts, parts.slice(0, -1)] : [parts];

const named = (month: "long" | "short", weekday?: "long" | "short"): Options => ({
  year: "numeric",
  month,
  day: "numeric",
  weekday,
});
const dateStyles: Options[] = [{ dateStyle: "full" }, { dateStyle: "long" }, { dateStyle: "medium" }];
const numericDate: Options = { year: "numeric", month: "numeric", day: "numeric" };
const dateFields = [numericDate, named("long"), named("short"), named("long", "long"), named("short", "short")];

/** What the samples of one layout had in common. */
export interface DateLayout {
  /** What each of its numbers is: the day, the month, the year, or part of a weekday's name. */
  readonly roles: readonly string[];
  /** For each month, from 1, the days of the week that were written so. */
  readonly weekdays: Map<number, Set<number>>;
}

const sampleYears = { gregory: 2001, buddhist: 2544, persian: 1380 };

function learnDates(tag: string, calendar: Calendar): Map<string, DateLayout> {
  const layouts = new Map<string, DateLayout>();
  const formats = [...dateFields, ...dateStyles].map((options) => formatIn(tag, calendar, options));
  for (let month = 1; month <= 12; month++) {
    const first = midnightOf(calendar, sampleYears[calendar], month, 1);
    for (let time = first; time < first + 7 * DAY; time += DAY) {
      for (const parts of formats.flatMap((format) => withAndWithoutEnd(format.formatToParts(time)))) {
        const key = layoutOf(textOf(parts));
        const roles = parts.flatMap((part) => numbersIn(textOf([part])).map(() => part.type));
        if (!layouts.has(key)) layouts.set(key, { roles, weekdays: new Map() });
        const { weekdays } = layouts.get(key)!;
        weekdays.set(month, (weekdays.get(month) ?? new Set<number>()).add(new Date(time).getUTCDay()));
      }
    }
  }
  return layouts;
}

/** The layouts in which a locale writes the days of a calendar. */
export const dateLayouts = /* @__PURE__ */ remember(20, (tag: string) =>
  remember(3, (calendar: Calendar) => learnDates(tag, calendar)),
);

const isOfDate = ({ type }: Part): boolean => /^(era|year|month|day|weekday)$/.test(type);

/** The parts that write a time, with the words that join it to a date before or after it. */
function timeAmong(parts: Part[]): Part[] {
  const hour = parts.findIndex(({ type }) => type === "hour");
  const isBesideHour = (index: number): boolean =>
    !parts.slice(Math.min(index, hour), Math.max(index, hour) + 1).some(isOfDate);
  return parts.filter((_, index) => isBesideHour(index));
}

const minutes: Options = { hour: "numeric", minute: "numeric" };
const seconds: Options = { ...minutes, second: "numeric" };
const timeStyles: Options[] = [{ timeStyle: "short" }, { timeStyle: "medium" }];
const combine = (dates: Options[], times: Options[]): Options[] =>
  [{}, ...dates].flatMap((date) => times.map((time) => ({ ...date, ...time })));

/** The hour from 0 to 23 that a locale means, by a time's layout followed by the hour as it is written. */
export const hoursByLayout = /* @__PURE__ */ remember(20, (tag: string) => {
  const hours = new Map<string, number>();
  const otherClocks = (["h11", "h12", "h23"] as const).flatMap((hourCycle) =>
    [minutes, seconds].map((time) => ({ ...time, hourCycle })),
  );
  for (const options of [
    ...combine(dateStyles, timeStyles),
    ...combine(dateFields, [minutes, seconds]),
    ...otherClocks,
  ]) {
    const format = formatIn(tag, "gregory", options);
    for (let hour = 0; hour < 24; hour++) {
      for (const text of withAndWithoutEnd(timeAmong(format.formatToParts(Date.UTC(2001, 0, 2, hour, 30)))).map(textOf))
        hours.set(layoutOf(text) + +numbersIn(text)[0]!, hour);
    }
  }
  return hours;
});
