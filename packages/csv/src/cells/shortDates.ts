import type { DateOrder } from "./notation";
import { LOOK_AHEAD, Refusal, type FileContext } from "./types";

/** As in Excel, a two-digit year below this is in the 2000s, and any other in the 1900s. */
const PIVOT_YEAR = 30;
/** Three numbers of which none is a full year, and anything after them. */
export const SHORT_DATE = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d\d?)(?!\d)(.*)$/;

/** What a date starts with. */
type Order = DateOrder | "year";

export const centuryOf = (shortYear: string): string => (+shortYear < PIVOT_YEAR ? "20" : "19");

function isoDay(year: string, month: string, day: string): string | undefined {
  const iso = `${centuryOf(year)}${year}-${month.padStart(2, "0")}-${day.padStart(2, "0")}`;
  return year.length === 2 && new Date(iso).toJSON()?.startsWith(iso) ? iso : undefined;
}

/** The real days that a `SHORT_DATE` may be, each with the rest of the cell. */
function readingsOf([, first, , second, third, rest]: RegExpExecArray): Map<Order, string> {
  const days: [Order, string | undefined][] = [
    ["year", isoDay(first!, second!, third!)],
    ["day", isoDay(third!, second!, first!)],
    ["month", isoDay(third!, first!, second!)],
  ];
  return new Map(days.flatMap(([order, day]) => (day ? [[order, day + rest!.replace(/^\.(?!\d)/, "")]] : [])));
}

const dateFormat = (tag: string): Intl.DateTimeFormatPart[] => new Intl.DateTimeFormat(tag).formatToParts(0);

export const writesYearFirst = (tag: string): boolean =>
  dateFormat(tag).find(({ type }) => type !== "literal")?.type === "year";

/**
 * The separators with which a short date is sure to start with the year, under a locale that writes the year first.
 * In Canada and South Africa there are none, since English and French end with it. Sweden writes `24-03-05`, but also
 * `5/3/24`. East Asia knows no other order.
 */
export function separatorsAfterYear(tag: string): string {
  const { language, script } = new Intl.Locale(tag).maximize();
  if (!writesYearFirst(language)) return "";
  return script === "Latn" ? dateFormat(tag).find(({ type }) => type === "literal")!.value : "-/.";
}

/** The order of a column's dates such as `05/03/24`, where the locale leaves it open. Once found, it never changes. */
export class ShortDates {
  /** The orders that all the cells so far allow. */
  private possible: Order[] = ["year", "day", "month"];
  private settled: Order | undefined = undefined;

  constructor(
    private readonly file: FileContext,
    private readonly unsettled: Refusal,
  ) {}

  /** Takes note of a cell that can only be read in these orders. */
  allow(orders: readonly Order[]): void {
    if (orders.length) this.possible = this.possible.filter((order) => orders.includes(order));
  }

  /** Takes note of a `SHORT_DATE`, and gives the orders in which it is a real day. */
  note(parts: RegExpExecArray): Order[] {
    const orders = [...readingsOf(parts).keys()];
    this.allow(orders);
    return orders;
  }

  /** The cell with its day as ISO text, or nothing if it is no day in any order. */
  read(parts: RegExpExecArray): string | Refusal | typeof LOOK_AHEAD | undefined {
    const readings = readingsOf(parts);
    if (!readings.size) return undefined;
    if (this.settled) {
      const message = `The column has the ${this.settled} first, and this is no date in that order`;
      return readings.get(this.settled) ?? new Refusal(message);
    }
    this.allow([...readings.keys()]);
    if (!this.file.hasLookedAhead) return LOOK_AHEAD;
    if (this.possible.length === 1) this.settled = this.possible[0];
    const orders = this.possible.length ? this.possible : [...readings.keys()];
    const [day, other] = new Set(orders.map((order) => readings.get(order)));
    return other ? this.unsettled : day;
  }

  /** Writes a `SHORT_DATE` so that it can be read without the rest of its column. */
  spellOut(parts: RegExpExecArray): string | undefined {
    return this.settled && readingsOf(parts).get(this.settled);
  }
}
