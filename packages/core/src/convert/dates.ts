import { remember } from "../values/remember";
import { AMBIGUOUS, toAscii } from "./numbers";

const pad = (digits: string | number): string => `${digits}`.padStart(2, "0");

const monthNames = remember(50, (tag: string) => {
  const format = new Intl.DateTimeFormat(tag, {
    day: "numeric",
    month: "long",
    timeZone: "UTC",
    calendar: "gregory",
  } as Intl.DateTimeFormatOptions);
  return Array.from({ length: 12 }, (_, month) =>
    format
      .formatToParts(Date.UTC(2001, month))
      .find(({ type }) => type === "month")!
      .value.toLowerCase(),
  );
});

/** `"day"` or `"month"`: which a locale writes first. A locale that starts with the year settles nothing. */
const firstPart = remember(50, (tag: string) => new Intl.DateTimeFormat(tag).formatToParts(0)[0]!.type);

function monthNumber(name: string, tag: string): number {
  const matches = monthNames(tag).map((month) => month.startsWith(name.toLowerCase()));
  return matches.indexOf(true) === matches.lastIndexOf(true) ? matches.indexOf(true) + 1 : 0;
}

/** `9:30`, `09:30:15` or `9:30 pm` as ISO 8601 writes it, with any fraction and offset. Other text is left as it is. */
export function readTime(text: string): string {
  const [, hour, rest, half, offset = ""] =
    /^(\d\d?)((?::\d\d){1,2}(?:\.\d+)?)\s?(?:([ap])m)?\s?(Z|[+-][\d:]+)?$/i.exec(toAscii(text).replace(/UTC$/, "Z")) ??
    [];
  if (!hour || (half && +hour > 12)) return text;
  return pad(half ? (+hour % 12) + (/p/i.test(half) ? 12 : 0) : hour) + rest + offset;
}

/** The date that `text` spells, as ISO 8601 text that is still to be checked; or `AMBIGUOUS`, or `undefined`. */
export function readDate(text: string, tag?: string): string | typeof AMBIGUOUS | undefined {
  if (text.length > 100) return undefined;
  const [, date = "", time] = /^(.*?)(?:(?:T|,? +)(\d\d?:\d\d.*))?$/i.exec(toAscii(text)) ?? [];
  let year: string | undefined, month: string | number | undefined, day: string | undefined;
  let parts: RegExpExecArray | null;

  if ((parts = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/.exec(date))) [, year, , month, day] = parts;
  else if ((parts = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4})$/.exec(date))) {
    [, day, , month, year] = parts;
    const first =
      parts[2] === "." || +day! > 12 || +day! === +month! ? "day" : +month! > 12 ? "month" : tag && firstPart(tag);
    if (first === "month") [day, month] = [month, day];
    else if (first !== "day") return AMBIGUOUS;
  } else if (
    (parts = /^(?:(\d\d?)\.?[ -])?(\p{L}{3,})\.?[ -](?:(\d\d?),? )?(\d{4})$/u.exec(date)) &&
    !parts[1] !== !parts[3]
  ) {
    day = parts[1] ?? parts[3];
    month = (tag && monthNumber(parts[2]!, tag)) || monthNumber(parts[2]!, "en");
    year = parts[4];
  }
  return year && `${year}-${pad(month!)}-${pad(day!)}${time ? `T${readTime(time)}` : ""}`;
}
