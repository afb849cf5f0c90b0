import { isData, isEqual, writeKey } from "@reliant/core/values";
import type { InForce } from "./describe";
import { ValueType, type Reading } from "./valueType";
import { mayBe, variantsUnder, type FieldVariants } from "./variants";

/**
 * A value that was entered under one locale, for use under another. Text that would be read differently there becomes the
 * number or date that it meant. If there is no such text, the result is the same object.
 */
export function keepMeaning(
  value: unknown,
  variants: FieldVariants,
  from: Reading,
  to: Reading,
  field?: InForce,
): unknown {
  if (typeof value === "string") {
    // Without the branch in force, text that may be meant as text is left alone.
    if (!field && variants.outcomes.length > 1 && mayBe(variants, "string")) return value;
    const meant = new ValueType(variants, from, field).convert(value);
    return meant === value || isEqual(meant, new ValueType(variants, to, field).convert(value)) ? value : meant;
  }
  if (!isData(value) || !variants.opens) return value;
  let kept: object = value;
  for (const key of Object.keys(value)) {
    const entry = keepMeaning(value[key], variantsUnder(variants, key), from, to);
    if (Object.is(entry, value[key])) continue;
    if (kept === value) kept = Array.isArray(value) ? [...value] : { ...value };
    writeKey(kept, key, entry);
  }
  return kept;
}

/** The language and the zone that text is read in now. */
export const readingOf = ({ locale, defaultLocale, origin }: Reading): Reading => ({ locale, defaultLocale, origin });
