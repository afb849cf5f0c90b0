const isoDate =
  /^(\d{4})-(\d\d)-(\d\d)(?:T([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:[.,](\d+))?)?(?:Z|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)?)?$/i;

/** Milliseconds in a day. */
export const DAY = 86_400_000;

/** The instant that ISO 8601 text names, UTC where it has no offset; `NaN` for other text or a day that does not exist. */
export function readIsoDate(text: string): number {
  const parts = isoDate.exec(text);
  if (!parts) return NaN;
  const number = (index: number): number => +(parts[index] ?? 0);
  // Date.UTC reads years below 100 as 19xx. The calendar repeats every 400 years, which are 146,097 days.
  const year = number(1) + 400;
  const month = number(2);
  const day = Date.UTC(year, month - 1, number(3));
  if (!month || month > 12 || !number(3) || day >= Date.UTC(year, month)) return NaN;
  const offset = (parts[8] === "-" ? -1 : 1) * (number(9) * 60 + number(10));
  const seconds = (number(4) * 60 + number(5) - offset) * 60 + number(6);
  return day - 146_097 * DAY + seconds * 1000 + (parts[7] ? +`${parts[7]}00`.slice(0, 3) : 0);
}

/** The days that every month has, which need no calendar. */
const commonDay = /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])$/;

/** Whether `text` is `YYYY-MM-DD` for a day that exists. */
export const isDay = (text: string): boolean =>
  text.length === 10 && (commonDay.test(text) || !isNaN(readIsoDate(text)));

/** Whether ISO 8601 text says how far it is from UTC. */
export const hasOffset = (text: string): boolean => /T.*[Z+-]/i.test(text);

/** Whether `text` is `HH:MM` or `HH:MM:SS`. */
export const isTime = (text: string): boolean => /^([01]\d|2[0-3])(:[0-5]\d){1,2}$/.test(text);

/** A number that orders dates, days or times of day; `NaN` for anything else. */
export function momentOf(value: unknown): number {
  if (typeof value !== "string") return value instanceof Date ? +value : NaN;
  return readIsoDate(isTime(value) ? `1970-01-01T${value}` : value);
}

/** A UTC time moved by an offset such as `+2w` or `-18y`. A day that the new month lacks becomes its last. */
export function shift(time: number, offset = "+0d"): number {
  const amount = parseInt(offset);
  const unit = offset.slice(-1);
  if (unit === "d" || unit === "w") return time + amount * DAY * (unit === "w" ? 7 : 1);
  const date = new Date(time);
  const day = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + amount * (unit === "y" ? 12 : 1));
  return date.getUTCDate() === day ? +date : date.setUTCDate(0);
}
