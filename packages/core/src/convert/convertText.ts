import { readIsoDate } from "../formats/dates";
import { keywordOf } from "../language/keywords";
import type { Node } from "../tree/nodes";
import { choicesOf } from "../tree/walk";
import { tidy, toAscii, trimUnseen } from "./characters";
import { readDate } from "./dates";
import { AMBIGUOUS } from "./locales";
import { isPlainNumber, readNumber } from "./numbers";
import { readTime } from "./times";

/** What forms and servers know about their text besides its language. */
export interface TextOrigin {
  /** A form's time zone. Read it with `timeZoneOf`, which also knows that of a parse. */
  readonly timeZone?: string;
  /** The text may have come from a number control or a text control, and nobody can tell which. */
  readonly dotInDoubt?: boolean;
}

function readBoolean(text: string): boolean | undefined {
  const [match, yes] = /^(?:(true|yes|on|1)|false|no|off|0)$/i.exec(trimUnseen(text)) ?? [];
  return match ? !!yes : undefined;
}

/** The choice that `text` spells, in any case, or as a number or a boolean of the locale. */
export function readChoice(choices: unknown[], text: string, tag?: string, origin?: TextOrigin): unknown {
  const trimmed = text.trim();
  if (choices.includes(text)) return text;
  const exact = choices.find((choice) => `${choice}` === trimmed);
  if (exact !== undefined) return exact;
  const lowerCase = tidy(text).toLowerCase();
  const numbers = choices.filter((choice) => typeof choice === "number");
  const number = numbers.length > 0 && readNumber(text, tag, { ...origin, whole: numbers.every(Number.isInteger) });
  if (number === AMBIGUOUS) return number;
  const matches = choices.filter((choice) =>
    typeof choice === "string"
      ? tidy(choice).toLowerCase() === lowerCase
      : choice === (typeof choice === "number" ? number : readBoolean(text)),
  );
  return matches.length === 1 ? matches[0] : undefined;
}

/** Whether a locale could change what `text` means as a value of `node`. */
export function mayDependOnLocale(node: Node, text: string): boolean {
  const { type, measure } = keywordOf(node) ?? {};
  const takesNumbers = type === "number" || choicesOf(node)?.some((choice) => typeof choice === "number");
  return takesNumbers ? !isPlainNumber(text) : measure === "date" || measure === "time";
}

/**
 * How text becomes a value of `node`'s type, if it needs to. The function gives the value,
 * `AMBIGUOUS`, or `undefined` for text that it cannot read. A date stays ISO text, which still tells a day from an instant.
 */
export function converterFor(node: Node): ((text: string, tag?: string, origin?: TextOrigin) => unknown) | undefined {
  const choices = choicesOf(node)?.filter((choice) => typeof choice !== "object");
  if (choices) return (text, tag, origin) => readChoice(choices, text, tag, origin);
  const { type, measure, format, code, whole } = keywordOf(node) ?? {};
  if (type === "number") {
    return (text, tag, origin) => {
      const number = readNumber(text, tag, { whole, dotInDoubt: origin?.dotInDoubt });
      // Hundreds of digits are still a whole number, and too large.
      return whole && (number === Infinity || number === -Infinity) ? Math.sign(number) * Number.MAX_VALUE : number;
    };
  }
  if (type === "boolean") return readBoolean;
  if (measure === "time") return readTime;
  if (code === "invalid_phone") return toAscii;
  if (measure !== "date") return format && code !== "invalid_password" ? tidy : undefined;

  return (text, tag) => {
    const iso = readDate(text, tag);
    if (!iso || iso === AMBIGUOUS) return iso;
    // Databases and spreadsheets write a day as its midnight.
    if (type === "string") return iso.replace(/T00:00(:00(\.0+)?)?$/, "");
    return isNaN(readIsoDate(iso)) ? undefined : iso;
  };
}
