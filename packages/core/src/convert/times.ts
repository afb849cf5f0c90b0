import { toAscii } from "./characters";
import { hoursByLayout, layoutOf, numbersIn } from "./layouts";
import { isKnown } from "./locales";

const pad = (digits: string | number): string => `${digits}`.padStart(2, "0");

/** The time of day that has this layout and these numbers in a locale, as ISO 8601 text that is still to be checked. */
export function timeInLayout(layout: string, [written, ...rest]: string[], tag: string): string | undefined {
  const hour = hoursByLayout(tag).get(layout + +written!);
  return hour === undefined ? undefined : [pad(hour), ...rest].join(":");
}

/**
 * `9:30`, `09:30:15` or `9:30 p.m.`, with any fraction and offset, or a time as the locale writes it. It gives ISO 8601
 * text that is still to be checked.
 */
export function readTime(text: string, tag?: string): string | undefined {
  if (text.length > 100) return undefined;
  text = toAscii(text);
  const [, hour, rest, half, offset = ""] =
    /^(\d\d?)((?::\d\d){1,2}(?:\.\d+)?)\s?(?:([ap])\.? ?m\.?)?\s?(Z|[+-][\d:]+)?$/i.exec(
      text.replace(/(UTC|GMT)$/, "Z"),
    ) ?? [];
  if (!hour)
    return isKnown(tag) && /\d\D+\d\d/.test(text) ? timeInLayout(layoutOf(text), numbersIn(text), tag) : undefined;
  if (half && +hour > 12) return undefined;
  return pad(half ? (+hour % 12) + (/p/i.test(half) ? 12 : 0) : hour) + rest + offset;
}
