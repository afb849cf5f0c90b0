import { remember } from "@reliant/core/values";

/** A number with what a spreadsheet's format puts around it. */
export interface Amount {
  /** The digits with their separators, and any exponent. */
  readonly digits: string;
  readonly isNegative: boolean;
  /** Whether it is negative by brackets or by a minus at its end. */
  readonly isAccounting: boolean;
  /** What else stands beside it, such as `€` or `%`. */
  readonly unit: string;
}

const MAX_LENGTH = 1000;

/** The Accounting format writes zero as a dash beside the currency. A dash alone may as well mean "unknown". */
function zeroOf(text: string): Amount | undefined {
  const [, before, after] = /^(?:([^\s()+%-]+)\s*-|-\s*([^\s()+%-]+))$/.exec(text) ?? [];
  const unit = before ?? after;
  return unit ? { digits: "0", isNegative: false, isAccounting: false, unit } : undefined;
}

/** Takes ASCII text apart. Gives nothing unless it has one number, and signs that make sense. */
export function amountOf(text: string): Amount | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  // The dot of "kr.5" belongs to the currency.
  const [, before, digits, after] = /^(\D*?)((?:(?<!\p{L})[.,])?\d(?:.*\d)?)(\D*)$/u.exec(text) ?? [];
  if (!digits) return zeroOf(text);
  const signs = `${before}#${after}`.replace(/[^()+#-]/g, "");
  const isAccounting = signs === "(#)" || signs === "#-";
  if (!isAccounting && !/^[+-]?#$/.test(signs)) return undefined;
  const units = [before!, after!].map((side) => side.replace(/[\s()+-]/g, "")).filter(Boolean);
  if (units.length > 1) return undefined;
  return { digits, isAccounting, isNegative: isAccounting || signs === "-#", unit: units[0] ?? "" };
}

const withoutDots = (unit: string): string => unit.replace(/\./g, "");

/** The codes of all currencies, and what the locale writes for them, such as `kr` or `zł`. */
const currenciesIn = /* @__PURE__ */ remember(10, (tag: string) => {
  const codes = (Intl as { supportedValuesOf?(key: string): string[] }).supportedValuesOf?.("currency") ?? [];
  const signs = codes.map((currency) => {
    const parts = new Intl.NumberFormat(tag, { style: "currency", currency }).formatToParts(1);
    return parts.find(({ type }) => type === "currency")!.value.replace(/[\s\p{Cf}]/gu, "");
  });
  return new Set([...codes, ...signs].map(withoutDots));
});

/** Whether `unit` is a currency, and not a measure or a multiple such as `kg`, `K` or `¢`. */
export const isCurrency = (unit: string, tag = "en"): boolean =>
  /^(?:[A-Z]{0,3}(?!¢)\p{Sc}|[円元원])$/u.test(unit) ||
  (/\p{L}/u.test(unit) && currenciesIn(tag).has(withoutDots(unit)));
