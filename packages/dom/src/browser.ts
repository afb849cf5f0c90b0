import type { PageSettings } from "@reliant/live";

/**
 * The page's language and the browser's time zone. On a server there are none.
 * A page's first question to `Intl` about either takes longer than mounting a small form, so it waits for a need.
 */
export function browserSettings(): PageSettings {
  if (typeof document === "undefined") return {};
  let lang = document.documentElement.lang.replace(/_/g, "-") || undefined;
  try {
    Intl.getCanonicalLocales(lang);
  } catch {
    // A malformed `lang` settles nothing, like a missing one.
    lang = undefined;
  }
  let zone: string | undefined;
  const origin = {
    get timeZone() {
      zone ??= Intl.DateTimeFormat().resolvedOptions().timeZone;
      return zone === "Etc/Unknown" ? undefined : zone;
    },
  };
  return { lang, origin };
}
