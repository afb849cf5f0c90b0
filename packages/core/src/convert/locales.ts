import { SchemaError } from "../messages/errors";
import type { Locale } from "../messages/issues";
import { remember } from "../values/remember";

/** What a conversion gives for text with two readings. */
export const AMBIGUOUS = Symbol("ambiguous");

/**
 * The tag of a language that this platform has no data for. Another platform may have some, so whatever depends on
 * the locale is ambiguous under it. It never goes to `Intl`, which would answer for the machine's own language.
 */
export const UNKNOWN_LOCALE = "und";

/** Chromium lists some languages, and some regions, for which it has only stand-in data with months such as `M01`. */
const hasData = (tag: string): boolean =>
  Intl.NumberFormat.supportedLocalesOf(tag.split("-")[0]!).length > 0 &&
  !/^M\d/.test(new Date(0).toLocaleDateString(tag, { month: "long" }));

const checkedTag = /* @__PURE__ */ remember(50, (tag: string) => {
  try {
    const [supported] = Intl.NumberFormat.supportedLocalesOf(tag);
    return supported && hasData(supported) ? supported : UNKNOWN_LOCALE;
  } catch {
    throw new SchemaError(`The locale "${tag}" is not a language tag, such as "en-GB"`);
  }
});

/** A locale's language tag, or `UNKNOWN_LOCALE`; none if no locale is given. */
export function tagOfLocale(locale: Locale | string | undefined): string | undefined {
  return locale ? checkedTag(typeof locale === "string" ? locale : locale.tag) : undefined;
}

/** Whether `Intl` can be asked about `tag`. */
export const isKnown = (tag: string | undefined): tag is string => !!tag && tag !== UNKNOWN_LOCALE;
