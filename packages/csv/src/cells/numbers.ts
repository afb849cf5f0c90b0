import { converterFor, toAscii } from "@reliant/core/conversion";
import { amountOf, isCurrency, type Amount } from "./amounts";
import { Notation, type DecimalMark } from "./notation";
import { LOOK_AHEAD, Refusal, type CellReader, type FileContext } from "./types";

/** `1.234` or `1,234`: a little over one, or over a thousand. */
const TWO_READINGS = /^[1-9]\d{0,2}([.,])\d{3}$/;
/** Up to here, a double holds every whole number exactly. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = /* @__PURE__ */ Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));
const ZERO = 48;

const readNumber = /* @__PURE__ */ converterFor({ kind: "keyword", name: "number" })!;

/** The decimal mark that a number with one reading shows. A sign that is there twice parts thousands. */
function decimalMarkOf(digits: string): DecimalMark | undefined {
  const last = Math.max(digits.lastIndexOf("."), digits.lastIndexOf(","));
  const mark = digits[last] as DecimalMark | undefined;
  if (!mark || digits.indexOf(mark) === last) return mark;
  return mark === "." ? "," : ".";
}

/** Whether a spreadsheet has cut a long whole number, such as a bar code, down to `4.00638E+12`. */
function hasLostDigits(digits: string): boolean {
  const [, decimals = "", exponent] = /^\d(?:[.,](\d+))?E\+(\d\d)$/.exec(digits) ?? [];
  return Number(exponent) > Math.max(10, decimals.length);
}

/** Writes a number with two readings so that it has only the one that `decimalMark` gives it. */
function spellOutNumber(text: string, decimalMark: DecimalMark): string {
  const digits = amountOf(text)?.digits ?? "";
  const mark = TWO_READINGS.exec(digits)?.[1];
  return mark ? text.replace(digits, mark === decimalMark ? `${digits}0` : digits.replace(mark, "")) : text;
}

/** Reads a column of numbers. */
export class NumberReader implements CellReader {
  private readonly notation: Notation<DecimalMark>;
  /** The locale's signs for thousands and decimals. */
  private readonly localMarks: string;
  private currency: string | undefined = undefined;

  constructor(
    private readonly file: FileContext,
    private readonly tag: string | undefined,
    private readonly isWhole: boolean,
  ) {
    const latinDigits = { numberingSystem: "latn" } as Intl.NumberFormatOptions;
    this.localMarks = tag ? (12345.6).toLocaleString(tag, latinDigits).replace(/\d/g, "") : "";
    this.notation = new Notation(file, tag ? (this.localMarks.endsWith(",") ? "," : ".") : undefined);
  }

  read(text: string): unknown {
    return this.readPlain(text) ?? this.readFormatted(text) ?? text;
  }

  preview(text: string): void {
    if (!/\D/.test(text)) return;
    const amount = amountOf(toAscii(text));
    if (!amount || !this.knowsUnit(amount) || TWO_READINGS.test(amount.digits)) return;
    const mark = decimalMarkOf(amount.digits);
    if (mark && typeof readNumber(amount.digits) === "number") this.note(mark);
  }

  spellOut(text: string): string {
    const mark = this.notation.ofFile;
    return mark ? spellOutNumber(text, mark) : text;
  }

  /** Nearly every cell is bare digits, perhaps with the column's decimal mark. These need no pattern. */
  private readPlain(text: string): number | undefined {
    const start = text[0] === "-" ? 1 : 0;
    if (text.length === start || text.length > EXACT_DIGITS) return undefined;
    const { way, basis } = this.notation;
    let whole = 0;
    let decimals = 0;
    for (let index = start; index < text.length; index++) {
      const digit = text.charCodeAt(index) - ZERO;
      if (digit >= 0 && digit <= 9) whole = whole * 10 + digit;
      else if (text[index] === way && !decimals && index < text.length - 1) decimals = text.length - 1 - index;
      else return undefined;
    }
    if (decimals === 3 && basis !== "values") return undefined;
    // Both operands are exact, so the quotient is rounded just as the text would be.
    return (start ? -whole : whole) / POWERS_OF_TEN[decimals]!;
  }

  private readFormatted(text: string): number | Refusal | typeof LOOK_AHEAD | undefined {
    const amount = amountOf(toAscii(text));
    if (!amount || !this.knowsUnit(amount)) return undefined;
    const size = this.readDigits(amount.digits);
    if (size === undefined || size === LOOK_AHEAD) return size;
    const refusal = this.refuseFormat(amount);
    if (refusal || size instanceof Refusal) return refusal ?? size;
    const value = amount.isNegative ? -size : size;
    if (amount.unit !== "%" || this.file.percent === "number") return value;
    // Moving the point in text is exact, where 1.1 / 100 is not.
    const [mantissa, exponent] = value.toExponential().split("e");
    return Number(`${mantissa}e${Number(exponent) - 2}`);
  }

  private knowsUnit({ unit }: Amount): boolean {
    return !unit || unit === "%" || unit === this.currency || isCurrency(unit, this.tag);
  }

  private refuseFormat({ digits, unit, isAccounting }: Amount): Refusal | undefined {
    if (this.isWhole && hasLostDigits(digits))
      return new Refusal("A spreadsheet has rounded this long number: format its column as text", "invalid_type");
    if (isAccounting && !this.tag)
      return new Refusal('Brackets or a minus at the end mark a negative number only with the option "locale"');
    if (unit === "%" && !this.file.percent)
      return new Refusal(
        'A percentage such as 15% could be 0.15 or 15: set the option "percent" to "fraction" or "number"',
      );
    if (!unit || unit === "%") return undefined;
    if (!this.tag) return new Refusal('A currency sign is read only with the option "locale", such as "en-US"');
    this.currency ??= unit;
    return unit === this.currency
      ? undefined
      : new Refusal("This is in another currency than the rows above", "invalid_type");
  }

  private readDigits(digits: string): number | Refusal | typeof LOOK_AHEAD | undefined {
    const sign = TWO_READINGS.exec(digits)?.[1];
    if (sign) return this.readEitherWay(digits, sign);
    const size = readNumber(digits);
    if (typeof size !== "number") return undefined;
    const mark = decimalMarkOf(digits);
    if (!mark) return size;
    this.note(mark);
    return this.notation.admit(mark) ?? size;
  }

  private readEitherWay(digits: string, sign: string): number | Refusal | typeof LOOK_AHEAD {
    const isCustomary = sign === "." && this.file.favoursDecimalPoint && !this.tag && !this.isWhole;
    const mark = this.notation.resolve(isCustomary ? "." : undefined);
    if (mark === LOOK_AHEAD || mark instanceof Refusal) return mark;
    // French has neither a decimal point nor a dot between thousands, so it says nothing about 1.234.
    if (mark && (this.notation.basis !== "locale" || this.localMarks.includes(sign)))
      return Number(digits.replace(sign, sign === mark ? "." : ""));
    const advice = this.tag
      ? 'the option "locale" names one that has no such sign'
      : 'give the option "locale", such as "de-DE"';
    return new Refusal(`The separator could mark decimals or thousands, and no cell nearby shows which: ${advice}`);
  }

  private note(mark: DecimalMark): void {
    this.notation.note(mark);
    if (mark === ",") this.file.favoursDecimalPoint = false;
  }
}
