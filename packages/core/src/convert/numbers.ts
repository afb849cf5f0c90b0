import { remember } from "../values/remember";

/** What a conversion gives for text with two readings. */
export const AMBIGUOUS = Symbol("ambiguous");

/** Trims text, and turns full-width characters and the minus sign into ASCII. NFKC would also read `5²` as 52. */
export const toAscii = (text: string): string =>
  text
    .trim()
    .replace(/[\uff01-\uff5e]/g, (character) => String.fromCharCode(character.charCodeAt(0) - 0xfee0))
    .replace(/\u2212/g, "-");

/** A locale's thousands separator and decimal mark, as one string. */
const marksOf = remember(50, (tag: string) =>
  (12345.6).toLocaleString(tag, { numberingSystem: "latn" } as Intl.NumberFormatOptions).replace(/\d/g, ""),
);

/**
 * The number that `text` spells, `AMBIGUOUS`, or `undefined`.
 * With `dotInDoubt`, the text may have come from a number control, whose dot is a decimal point in every locale.
 */
export function readNumber(text: string, tag?: string, dotInDoubt?: boolean): number | typeof AMBIGUOUS | undefined {
  if (/^-?\d+(\.\d\d?)?$/.test(text)) return +text;
  if (text.length > 1000) return undefined;
  text = toAscii(text);

  const mark = /^[+-]?[1-9]\d{0,2}([.,])\d{3}$/.exec(text)?.[1];
  if (mark) {
    const [group, decimal] = tag ? marksOf(tag) : "";
    if (mark === group) return mark === "." && dotInDoubt ? AMBIGUOUS : +text.replace(mark, "");
    if (mark === "," && mark !== decimal) return AMBIGUOUS;
  }
  if (/^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i.test(text)) return +text.replace(",", ".");

  // Groups of three, or the Indian groups of two before the last.
  const grouped =
    /^([+-]?[1-9]\d{0,2}(?=([.,'’\s]))(?:(?:\2\d{3})+|(?<!\d{3})(?:,\d\d)+,\d{3}))(?:(?!\2)[.,](\d+))?$/.exec(text);
  return grouped ? +`${grouped[1]!.replace(/[^\d-]/g, "")}.${grouped[3] ?? 0}` : undefined;
}
