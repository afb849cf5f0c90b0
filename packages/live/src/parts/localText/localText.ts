import { isEqual } from "@reliant/core/values";
import { ValueType, type Reading } from "../../schema/valueType";
import type { FormPart } from "../../store/part";
import type { Store } from "../../store/store";

/** Lets text keep its meaning when the locale changes: `1,234` that was typed in English stays 1234 in German. */
export class LocalText implements FormPart {
  private reading: Reading = {};

  constructor(private readonly store: Store) {}

  onRecheck(): void {
    const { root, tree, settings } = this.store;
    const { locale, defaultLocale, origin } = settings;
    const before = this.reading;
    this.reading = { locale, defaultLocale, origin };
    const hadLanguage = !!(before.locale ?? before.defaultLocale);
    // A form learns its page's language only after hydration. What was typed before that was meant in it too.
    if (locale === before.locale && (defaultLocale === before.defaultLocale || !hadLanguage)) return;
    root.each((field) => {
      const { raw: text, variants, edited } = field;
      if (typeof text !== "string" || !(edited || hadLanguage)) return;
      const meant = new ValueType(variants, before, field).convert(text);
      if (meant === text || isEqual(meant, new ValueType(variants, settings, field).convert(text))) return;
      if (!field.counts.dirty) field.cleanValue = meant;
      tree.write(field, meant);
    });
  }
}
