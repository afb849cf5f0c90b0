import { remember } from "../values/remember";
import { toAscii } from "./characters";
import { AMBIGUOUS, isKnown } from "./locales";

/** A locale's thousands separator and decimal mark, and whether it groups money with dots, as Austria does. */
const marksOf = /* @__PURE__ */ remember(50, (tag: string) => {
  const marksIn = (options?: Intl.NumberFormatOptions): string[] =>
    (1234567.8).toLocaleString(tag, { ...options, numberingSystem: "latn" }).match(/(?<=\d)\D(?=\d)/g) ?? [];
  const marks = marksIn();
  return {
    group: marks[0],
    decimal: marks.pop(),
    groupsMoneyWithDots: marksIn({ style: "currency", currency: "EUR" })[0] === ".",
  };
});

/** What is known of a number besides its text and its locale. */
export interface NumberHints {
  /** Only whole numbers are wanted. */
  readonly whole?: boolean;
  /** The text may have come from a number control, whose dot is a decimal point in every locale. */
  readonly dotInDoubt?: boolean;
}

/** Reads text such as `1.234` or `1,234`, whose one mark may set off thousands or decimals. */
function readLoneMark(text: string, mark: string, tag?: string, hints?: NumberHints): number | typeof AMBIGUOUS {
  const asDecimal = +text.replace(",", ".");
  if (tag && !isKnown(tag)) return AMBIGUOUS;
  const { group, decimal, groupsMoneyWithDots } = tag ? marksOf(tag) : ({} as Partial<ReturnType<typeof marksOf>>);
  if (mark === group) return mark === "." && hints?.dotInDoubt ? AMBIGUOUS : +text.replace(mark, "");
  if (mark === decimal) return asDecimal;
  // A dot is the decimal point of machines. But where only whole numbers are wanted, 1.000 is as likely a thousand.
  return mark === "," || groupsMoneyWithDots || (hints?.whole && text.endsWith("000")) ? AMBIGUOUS : asDecimal;
}

/** Whether `text` is a number that every locale reads alike. */
export const isPlainNumber = (text: string): boolean => /^-?\d+(\.\d\d?)?$/.test(text);

/** The number that `text` spells, `AMBIGUOUS`, or `undefined`. */
export function readNumber(text: string, tag?: string, hints?: NumberHints): number | typeof AMBIGUOUS | undefined {
  if (isPlainNumber(text)) return +text;
  if (text.length > 1000) return undefined;
  text = toAscii(text);

  const mark = /^[+-]?[1-9]\d{0,2}([.,])\d{3}$/.exec(text)?.[1];
  if (mark) return readLoneMark(text, mark, tag, hints);
  // Arabic script has a decimal mark (U+066B) and separators (U+066C, U+060C) of its own, which are never in doubt.
  if (/^[+-]?(\d+([.,\u066b]\d*)?|[.,\u066b]\d+)(e[+-]?\d+)?$/i.test(text)) return +text.replace(/[,\u066b]/, ".");

  // Groups of three, or the Indian groups of two before the last.
  const grouped =
    /^([+-]?[1-9]\d{0,2}(?=([.,'’\u066c\u060c\s]))(?:(?:\2\d{3})+|(?<!\d{3})(?:[,\u066c]\d\d)+\2\d{3}))(?:(?!\2)[.,\u066b](\d+))?$/.exec(
      text,
    );
  return grouped ? +`${grouped[1]!.replace(/[^\d-]/g, "")}.${grouped[3] ?? 0}` : undefined;
}
