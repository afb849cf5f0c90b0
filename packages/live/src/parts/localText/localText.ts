import { keepMeaning, readingOf } from "../../schema/keepMeaning";
import type { Reading } from "../../schema/valueType";
import type { FormPart } from "../../store/part";
import type { StoredRecord } from "../record/record";
import { Save } from "../record/save";

/** Lets text keep its meaning when the locale changes: `1,234` that was typed in English stays 1234 in German. */
export class LocalText implements FormPart {
  private reading: Reading = {};

  constructor(private readonly record: StoredRecord) {}

  onRecheck(): void {
    const { record } = this;
    const { root, tree, settings } = record.store;
    const before = this.reading;
    const { locale, defaultLocale } = (this.reading = readingOf(settings));
    const hadLanguage = !!(before.locale ?? before.defaultLocale);
    // A form learns its page's language only after hydration. What was typed before that was meant in it too.
    if (locale === before.locale && (defaultLocale === before.defaultLocale || !hadLanguage)) return;
    root.each((field) => {
      const { raw, variants, edited } = field;
      if (typeof raw === "string" && (edited || hadLanguage))
        tree.write(field, keepMeaning(raw, variants, before, settings, field));
    });

    // What a save has sent is typed text too, and a reset may bring it back.
    const { values: initial } = record.base;
    for (const version of new Set(record.versions))
      if (hadLanguage || version instanceof Save)
        version.values = keepMeaning(version.values, root.variants, before, settings);
    if (record.base.values === initial) return;
    if (record.unseeded)
      record.unseeded = { values: keepMeaning(record.unseeded.values, root.variants, before, settings) };
    tree.setInitial(record.base.values);
  }
}
