import { Run, type Place } from "@reliant/core/checks";
import { AMBIGUOUS, convertAt, converterFor, dayOf, timeOf, toAscii } from "@reliant/core/conversion";
import { keywordOf } from "@reliant/core/tree";
import { Notation, type DateOrder } from "./notation";
import { centuryOf, separatorsAfterYear, SHORT_DATE, ShortDates, writesYearFirst } from "./shortDates";
import { LOOK_AHEAD, Refusal, type CellReader, type FileContext } from "./types";

const ISO = /^\d{4}-\d\d-\d\d$/;
const ISO_WITH_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)?$/;
/** Day and month in either order, then the year and anything after it. */
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?!\d)(.*)$/;
/** Matches what comes before a two-digit year at the end of a date. */
const BEFORE_LAST_YEAR =
  /^(?:\d\d?([-/.]) ?\d\d?\1 ?|\d\d?\.?[ -]\p{L}{3,}\.?[ -]|\p{L}{3,}\.? \d\d?, )(?=\d\d(?![\d:]))/u;
const OFFSET = /T.*[Z+-]/i;
const LOCALES_WITH_ORDER = '"en-GB" for the day first, or "en-US" for the month first';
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
function spellOutDate(text: string, order: DateOrder): string {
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
  /** Whether the locale tells what a two-digit year means. Under another calendar, 67 may be 2567. */
  private readonly readsShortYears: boolean;
  /** Under a locale that writes the year first: the separators that show it, and the column's own order for others. */
  private readonly yearFirst: { separators: string; otherwise: ShortDates } | undefined = undefined;

  /** Without `takesTimestamps`, a time in a column of days is left for another of the field's types. */
  constructor(
    private readonly file: FileContext,
    private readonly tag: string | undefined,
    private readonly place: Place,
    private readonly takesTimestamps: boolean,
  ) {
    this.localOrder = orderUnder(tag, "/");
    this.orderWithDots = orderUnder(tag, ".");
    this.notation = new Notation(file, this.localOrder);
    this.convert = converterFor(place.node)!;
    this.makesDates = keywordOf(place.node)!.type === "date";
    this.readsShortYears = !!tag && new Intl.DateTimeFormat(tag).resolvedOptions().calendar === "gregory";
    if (tag && this.readsShortYears && writesYearFirst(tag)) {
      const unsettled = new Refusal(
        `Day, month and year could be in several orders, and neither the locale "${tag}" nor a cell nearby shows ` +
          `which: set the option "locale" to ${LOCALES_WITH_ORDER}, or to "ja-JP" for the year first`,
      );
      this.yearFirst = { separators: separatorsAfterYear(tag), otherwise: new ShortDates(file, unsettled) };
    }
  }

  read(text: string): unknown {
    const iso = ISO.test(text) || (this.makesDates && ISO_WITH_TIME.test(text)) ? text : this.toIso(toAscii(text));
    if (typeof iso !== "string") return iso ?? text;
    if (!this.makesDates) return iso.length > 10 ? this.dayOfTimestamp(iso) : iso;
    const time = timeOf(iso, this.file.timeZone);
    return isNaN(time) ? text : new Date(time);
  }

  preview(text: string): void {
    const ascii = toAscii(text);
    const short = this.openShortDate(ascii);
    if (short) {
      const [order, other] = this.yearFirst!.otherwise.note(short);
      if (order && order !== "year" && !other) this.notation.note(order);
      return;
    }
    const date = this.withFullYear(ascii);
    const [, first, , second] = (typeof date === "string" && YEAR_LAST.exec(date)) || [];
    const order = first ? orderOf(+first, +second!) : undefined;
    if (!order) return;
    this.yearFirst?.otherwise.allow(order === "either" ? ["day", "month"] : [order]);
    if (order !== "either") this.notation.note(order);
  }

  spellOut(text: string): string {
    const short = this.openShortDate(toAscii(text));
    if (short) return this.yearFirst!.otherwise.spellOut(short) ?? text;
    const order = this.notation.ofFile;
    return order ? spellOutDate(text, order) : text;
  }

  /** As in a form: a midnight or a time without an offset is on the day that it names, and any other in the zone. */
  private dayOfTimestamp(iso: string): unknown {
    const ofMidnight = convertAt(this.place, iso, new Run({}));
    const time = timeOf(iso);
    if (ofMidnight !== iso || !this.takesTimestamps || isNaN(time)) return ofMidnight;
    return OFFSET.test(iso) ? dayOf(new Date(time), this.file.timeZone) : iso.slice(0, 10);
  }

  /** The parts of a date such as `05/03/24`, if the locale does not say at which end its year is. */
  private openShortDate(text: string): RegExpExecArray | undefined {
    const parts = this.yearFirst && SHORT_DATE.exec(text);
    return parts && !this.startsWithYear(parts) ? parts : undefined;
  }

  private startsWithYear([, first, separator]: RegExpExecArray): boolean {
    return first!.length === 2 && !!this.yearFirst?.separators.includes(separator!);
  }

  private toIso(text: string): string | Refusal | typeof LOOK_AHEAD | undefined {
    if (DAY_NUMBER.test(text))
      return new Refusal(
        "This looks like a spreadsheet's serial number for a date: format the column as dates",
        "invalid_date",
      );
    const short = this.openShortDate(text);
    const date = short ? this.yearFirst!.otherwise.read(short) : this.withFullYear(text);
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
    const short = SHORT_DATE.exec(text);
    const before = short && this.startsWithYear(short) ? "" : BEFORE_LAST_YEAR.exec(text)?.[0];
    if (before === undefined) return text;
    if (!this.readsShortYears) {
      const advice = this.tag ? "write all four digits" : 'give the option "locale", such as "en-US"';
      return new Refusal(`A two-digit year leaves the century and the order open: ${advice}`);
    }
    const rest = text.slice(before.length);
    return before + centuryOf(rest.slice(0, 2)) + rest;
  }

  private orderFor([, first, separator, second]: RegExpExecArray): DateOrder | Refusal | typeof LOOK_AHEAD | undefined {
    const allowed = orderOf(+first!, +second!);
    if (allowed) this.yearFirst?.otherwise.allow(allowed === "either" ? ["day", "month"] : [allowed]);
    if (allowed !== "either") return allowed && (this.notation.admit(allowed) ?? allowed);
    const advice = this.tag
      ? `neither the locale "${this.tag}" nor a cell nearby shows which: set the option "locale" to ${LOCALES_WITH_ORDER}`
      : 'no cell nearby shows which: give the option "locale", such as "en-GB" or "en-US"';
    return (
      this.notation.resolve(separator === "." ? this.orderWithDots : undefined) ??
      new Refusal(`Day and month could be either way round, and ${advice}`)
    );
  }
}
