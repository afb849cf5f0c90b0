import { tagOfLocale } from "@reliant/core";

/** What a form takes from its page, unless its options say otherwise. */
export interface BrowserSettings {
  readonly lang?: string;
  readonly timeZone?: string;
}

/** The page's language and the browser's time zone. On a server there are none. */
export function browserSettings(): BrowserSettings {
  if (typeof document === "undefined") return {};
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  let lang;
  try {
    lang = tagOfLocale(document.documentElement.lang.replace(/_/g, "-"));
  } catch {
    // A malformed `lang` settles nothing, like a missing one.
  }
  return { lang, timeZone: timeZone === "Etc/Unknown" ? undefined : timeZone };
}
