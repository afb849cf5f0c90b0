import { AMBIGUOUS, convertAt, converterFor, keywordOf, Run, timeOf, toAscii, type Place } from "@reliant/core";
import { Notation, type DateOrder } from "./notation";
import { LOOK_AHEAD, Refusal, type CellReader, type FileContext } from "./types";

/** As in Excel, a two-digit year below this is in the 2000s, and any other in the 1900s. */
const PIVOT_YEAR = 30;

const ISO = /^\d{4}-\d\d-\d\d$/;
const ISO_WITH_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)?$/;
/** Day and month in either order, then the year and anything after it. */
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?!\d)(.*)$/;
/** These two match what comes before a two-digit year. */
const BEFORE_LAST_YEAR =
  /^(?:\d\d?([-/.]) ?\d\d?\1 ?|\d\d?\.?[ -]\p{L}{3,}\.?[ -]|\p{L}{3,}\.? \d\d?, )(?=\d\d(?![\d:]))/u;
const BEFORE_FIRST_YEAR = /^(?=\d\d([-/.]) ?\d\d?\1 ?\d\d?(?!\d))/;
const DAY_NUMBER = /^\d{5}(?:[.,]\d+)?$/;

/** The order that two numbers allow: one of them, `"either"`, or nothing if it makes no difference or no date. */
function orderOf(first: number, second: number): DateOrder | "either" | undefined {
  if (first === second || Math.min(first, second) > 12 || Math.max(first, second) > 31 || !first || !second)
    return undefined;
  return first > 12 ? "day" : second > 12 ? "month" : "either";
}

/** The order in which a loose schema reads a date with two readings, if it does. */
function orderUnder(tag: string | undefined, separator: string): DateOrder | undefined {
  const day = converterFor({ kind: "keyword", name: "date.iso" })!(["01", "02", "2000"].join(separator), tag);
  return day === "2000-02-01" ? "day" : day === "2000-01-02" ? "month" : undefined;
}

/** Rewrites what `YEAR_LAST` matched so that it has one reading. */
function inOrder([, first, , second, year, rest]: RegExpExecArray, order: DateOrder): string {
  const [day, month] = order === "day" ? [first!, second!] : [second!, first!];
  // ISO text is always Gregorian, and a year such as 2567 is left for the locale's calendar.
  const separator = /^(1[7-9]|2[0-3])/.test(year!) ? "-" : "/";
  return [year, month.padStart(2, "0"), day.padStart(2, "0")].join(separator) + rest!.replace(/^\.(?!\d)/, "");
}

/** Writes a date with two readings with its year first, so that it has only the one that `order` gives it. */
export function spellOutDate(text: string, order: DateOrder): string {
  const parts = YEAR_LAST.exec(text.trim());
  if (parts?.[4]?.length !== 4 || orderOf(+parts[1]!, +parts[3]!) !== "either") return text;
  return parts[2] === "." && order === "day" ? text : inOrder(parts, order);
}

/** Reads a column of days or instants. */
export class DateReader implements CellReader {
  private readonly notation: Notation<DateOrder>;
  private readonly localOrder: DateOrder | undefined;
  private readonly orderWithDots: DateOrder | undefined;
  private readonly convert: (text: string, tag?: string) => unknown;
  private readonly makesDates: boolean;
  private readonly beforeShortYear: RegExp[] = [BEFORE_LAST_YEAR];
  /** Whether the locale tells what a two-digit year means. Under another calendar, 67 may be 2567. */
  private readonly readsShortYears: boolean;

  constructor(
    private readonly file: FileContext,
    private readonly tag: string | undefined,
    private readonly place: Place,
    onSettled: (way: DateOrder) => void,
  ) {
    const format = tag ? new Intl.DateTimeFormat(tag) : undefined;
    const first = format?.formatToParts(0).find(({ type }) => type !== "literal")?.type;
    this.localOrder = orderUnder(tag, "/");
    this.orderWithDots = orderUnder(tag, ".");
    this.notation = new Notation(file, this.localOrder, onSettled);
    this.convert = converterFor(place.node)!;
    this.makesDates = keywordOf(place.node)!.type === "date";
    this.readsShortYears = format?.resolvedOptions().calendar === "gregory";
    if (first === "year") this.beforeShortYear.unshift(BEFORE_FIRST_YEAR);
  }

  read(text: string): unknown {
    const iso = ISO.test(text) || (this.makesDates && ISO_WITH_TIME.test(text)) ? text : this.toIso(toAscii(text));
    if (typeof iso !== "string") return iso ?? text;
    // A day may be written as its midnight in some zone.
    if (!this.makesDates) return iso.length > 10 ? convertAt(this.place, iso, new Run({})) : iso;
    const time = timeOf(iso, this.file.timeZone);
    return isNaN(time) ? text : new Date(time);
  }

  preview(text: string): void {
    const date = this.withFullYear(toAscii(text));
    const [, first, , second] = (typeof date === "string" && YEAR_LAST.exec(date)) || [];
    const order = first ? orderOf(+first, +second!) : undefined;
    if (order && order !== "either") this.notation.note(order);
  }

  private toIso(text: string): string | Refusal | typeof LOOK_AHEAD | undefined {
    if (DAY_NUMBER.test(text))
      return new Refusal(
        "This looks like a spreadsheet's serial number for a date: format the column as dates",
        "invalid_date",
      );
    const date = this.withFullYear(text);
    if (typeof date !== "string") return date;
    const parts = YEAR_LAST.exec(date);
    const order = parts ? this.orderFor(parts) : undefined;
    if (order === LOOK_AHEAD || order instanceof Refusal) return order;
    let iso = this.convert(order ? inOrder(parts!, order) : date, this.tag);
    // Some locales' ways of writing a time are known only beside their own way of writing the day.
    if (!iso && order && order === this.localOrder) iso = this.convert(date, this.tag);
    if (iso === AMBIGUOUS) return new Refusal("This date has two readings: write year-month-day");
    return iso as string | undefined;
  }

  private withFullYear(text: string): string | Refusal {
    for (const pattern of this.beforeShortYear) {
      const before = pattern.exec(text)?.[0];
      if (before === undefined) continue;
      if (!this.readsShortYears) {
        const advice = this.tag ? "write all four digits" : 'give the option "locale", such as "en-US"';
        return new Refusal(`A two-digit year leaves the century and the order open: ${advice}`);
      }
      const rest = text.slice(before.length);
      return `${before}${+rest.slice(0, 2) < PIVOT_YEAR ? 20 : 19}${rest}`;
    }
    return text;
  }

  private orderFor([, first, separator, second]: RegExpExecArray): DateOrder | Refusal | typeof LOOK_AHEAD | undefined {
    const allowed = orderOf(+first!, +second!);
    if (allowed !== "either") return allowed && (this.notation.admit(allowed) ?? allowed);
    return (
      this.notation.resolve(separator === "." ? this.orderWithDots : undefined) ??
      new Refusal(
        "Day and month could be either way round, and no cell nearby shows which: " +
          'give the option "locale", such as "en-GB" or "en-US"',
      )
    );
  }
}
