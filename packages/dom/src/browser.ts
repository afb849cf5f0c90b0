import { tagOfLocale } from "@reliant/core";
import type { PageSettings } from "@reliant/live";

/** The page's language and the browser's time zone. On a server there are none. */
export function browserSettings(): PageSettings {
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
