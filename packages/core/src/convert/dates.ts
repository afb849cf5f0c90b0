import { isDay } from "../formats/dates";
import { remember } from "../values/remember";
import { unicodePattern } from "../values/unicodePattern";
import { calendarOf, formatIn, midnightOf, type Calendar } from "./calendars";
import { toAscii } from "./characters";
import { dateLayouts, layoutOf, numbersIn } from "./layouts";
import { AMBIGUOUS, isKnown } from "./locales";
import { readTime, timeInLayout } from "./times";

const withMonthName = /* @__PURE__ */ unicodePattern(
  "^(?:(\\d\\d?)\\.?[ -])?(\\p{L}{3,})\\.?[ -](?:(\\d\\d?),? )?(\\d{4})$",
);

/** ISO 8601 text that is still to be checked; or `AMBIGUOUS`, or `undefined` for text that spells no date. */
type Reading = string | typeof AMBIGUOUS | undefined;

/** The long and the short name of each month. */
const monthNames = /* @__PURE__ */ remember(50, (tag: string) => {
  const formats = (["long", "short"] as const).map((month) => formatIn(tag, "gregory", { day: "numeric", month }));
  return Array.from({ length: 12 }, (_, month) =>
    formats.map((format) =>
      format
        .formatToParts(Date.UTC(2001, month))
        .find(({ type }) => type === "month")!
        .value.toLowerCase(),
    ),
  );
});

/** The month, from 1, that alone has a name which starts so; else 0. */
function monthNumber(start: string, tag: string): number {
  const matches = monthNames(tag).map((names) => names.some((name) => name.startsWith(start.toLowerCase())));
  return matches.indexOf(true) === matches.lastIndexOf(true) ? matches.indexOf(true) + 1 : 0;
}

/** The orders in which a locale writes a date in numbers. Some have several, and then they settle nothing. */
const ordersOf = /* @__PURE__ */ remember(50, (tag: string) => {
  const padded = { year: "numeric", month: "2-digit", day: "2-digit" } as const;
  const samples = ([{}, padded, { dateStyle: "short" }, { dateStyle: "medium" }] as const).map((options) =>
    toAscii(formatIn(tag, "gregory", options).format(Date.UTC(2033, 10, 22))),
  );
  const writes = (order: RegExp): boolean => samples.some((sample) => order.test(sample));
  return {
    dayFirst: writes(/22\D+11.*33/),
    monthFirst: writes(/11\D+22.*33/),
    monthFirstWithDots: writes(/11\.22.*33/),
    dayAfterYear: writes(/33\D+22\D+11/),
  };
});

const isoDay = (midnight: number): string | undefined => new Date(midnight).toJSON()?.slice(0, 10);

/** Reads a day that has one of the shapes that many languages share. */
function readCommonDay(text: string, tag?: string): Reading {
  // This is what a date control sends, whatever the locale's calendar.
  if (isDay(text)) return text;
  let year: string | undefined, month: string | number | undefined, day: string | undefined;
  let parts: RegExpExecArray | null;

  const orders = isKnown(tag) ? ordersOf(tag) : undefined;
  const couldSwap = (): boolean => +day! <= 12 && +month! <= 12 && +day! !== +month!;

  if ((parts = /^(\d{4})([-/.]) ?(\d\d?)\2 ?(\d\d?)\.?$/.exec(text))) {
    [, year, , month, day] = parts;
    if (orders?.dayAfterYear && couldSwap()) return AMBIGUOUS;
  } else if ((parts = /^(\d{4}) ?[年년] ?(\d\d?) ?[月월] ?(\d\d?) ?[日일]$/.exec(text))) [, year, month, day] = parts;
  else if ((parts = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4})\.?$/.exec(text))) {
    [, day, , month, year] = parts;
    const hasDots = parts[2] === ".";
    if (couldSwap() && (hasDots ? orders?.monthFirstWithDots : orders?.dayFirst === orders?.monthFirst))
      return AMBIGUOUS;
    if (!hasDots && (couldSwap() ? orders?.monthFirst : +month! > 12)) [day, month] = [month, day];
  } else if (
    (parts = withMonthName().exec(text)) &&
    !parts[1] !== !parts[3] &&
    calendarOf(+parts[4]!, tag) !== "persian"
  ) {
    day = parts[1] ?? parts[3];
    const english = monthNumber(parts[2]!, "en");
    month = (isKnown(tag) && monthNumber(parts[2]!, tag)) || english;
    if (english && english !== month) return AMBIGUOUS;
    year = parts[4];
  }
  if (!year) return undefined;
  const calendar = calendarOf(+year, tag);
  return calendar ? isoDay(midnightOf(calendar, +year, +month!, +day!)) : AMBIGUOUS;
}

/** The day that has this layout and these numbers in a locale, if there is just one and any weekday agrees with it. */
function dayInLayout(layout: string, numbers: string[], tag: string, calendar: Calendar): string | undefined {
  const known = dateLayouts(tag)(calendar).get(layout);
  if (!known) return undefined;
  const [year, written, day] = ["year", "month", "day"].map((role) => +numbers[known.roles.indexOf(role)]!);
  const days = [...known.weekdays].flatMap(([month, weekdays]) => {
    const midnight = isNaN(written!) || written === month ? midnightOf(calendar, year!, month, day!) : NaN;
    return weekdays.has(new Date(midnight).getUTCDay()) ? midnight : [];
  });
  return days.length === 1 ? isoDay(days[0]!) : undefined;
}

/** Reads a day as a locale writes it, alone or with a time on either side. */
function readLocalDate(text: string, tag: string): Reading {
  const layout = layoutOf(text);
  const numbers = numbersIn(text);
  const year = numbers.find((digits) => digits.length === 4);
  const calendar = year && numbers.length > 1 && calendarOf(+year, tag);
  if (!calendar) return undefined;
  for (let cut = layout.length; cut > 0; cut--) {
    const count = layout.slice(0, cut).replace(/[^#Y]/g, "").length;
    const before = [layout.slice(0, cut), numbers.slice(0, count)] as const;
    const after = [layout.slice(cut), numbers.slice(count)] as const;
    const [dayPart, timePart] = before[0].includes("Y") ? [before, after] : [after, before];
    const day = dayInLayout(...dayPart, tag, calendar);
    if (day && !timePart[0]) return day;
    const time = day && timeInLayout(...timePart, tag);
    if (time) return `${day}T${time}`;
  }
  return undefined;
}

/** English is read under every locale, but only with a month's name, since its order of numbers is its own. */
function readInAnyLayout(text: string, tag?: string): Reading {
  const english = /^[ -~]*$/.test(text) && /[a-z]{3}.*\d{4}/i.test(text) ? ["en-US", "en-GB"] : [];
  for (const language of isKnown(tag) ? [tag, ...english] : english) {
    const date = readLocalDate(text, language);
    if (date) return date;
  }
  return undefined;
}

/** The date that `text` spells, with its time if it has one. */
export function readDate(text: string, tag?: string): Reading {
  if (text.length > 120) return undefined;
  text = toAscii(text);
  const [, dayText = "", timeText] = /^(.*?)(?:(?:T|,? +)(\d\d?:\d\d.*))?$/i.exec(text) ?? [];
  const day = readCommonDay(dayText, tag) ?? readInAnyLayout(dayText, tag);
  if (day === AMBIGUOUS || !timeText) return day;
  const time = day && readTime(timeText, tag);
  return time ? `${day}T${time}` : readInAnyLayout(text, tag);
}
