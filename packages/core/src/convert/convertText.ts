import { readIsoDate } from "../formats/dates";
import { keywordOf } from "../language/keywords";
import type { Node } from "../tree/nodes";
import { choicesOf } from "../tree/walk";
import { readDate, readTime } from "./dates";
import { AMBIGUOUS, readNumber } from "./numbers";

/** What forms and servers know about their text besides its language. */
export interface TextOrigin {
  /** A form's time zone. Read it with `timeZoneOf`, which also knows that of a parse. */
  readonly timeZone?: string;
  /** The text may have come from a number control or a text control, and nobody can tell which. */
  readonly dotInDoubt?: boolean;
}

/** Whether a value says nothing: missing, `null` or only white space. */
export const isBlank = (value: unknown): boolean => value == null || (typeof value === "string" && !value.trim());

function readBoolean(text: string): boolean | undefined {
  const [match, yes] = /^(?:(true|yes|on|1)|false|no|off|0)$/i.exec(text.trim()) ?? [];
  return match ? !!yes : undefined;
}

function readChoice(choices: unknown[], text: string, tag?: string, origin?: TextOrigin): unknown {
  const trimmed = text.trim();
  if (choices.includes(text)) return text;
  const exact = choices.find((choice) => `${choice}` === trimmed);
  if (exact !== undefined) return exact;
  const lowerCase = trimmed.toLowerCase();
  const matches = choices.filter((choice) =>
    typeof choice === "string"
      ? choice.toLowerCase() === lowerCase
      : choice === (typeof choice === "number" ? readNumber(text, tag, origin?.dotInDoubt) : readBoolean(text)),
  );
  return matches.length === 1 ? matches[0] : undefined;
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
    // Where only whole numbers are wanted, 1.000 is as likely a thousand as one.
    return (text, tag, origin) =>
      whole && !tag && /^\s*-?[1-9]\d{0,2}\.000\s*$/.test(text) ? AMBIGUOUS : readNumber(text, tag, origin?.dotInDoubt);
  }
  if (type === "boolean") return readBoolean;
  if (measure === "time") return readTime;
  if (measure !== "date") return format && code !== "invalid_password" ? (text) => text.trim() : undefined;

  return (text, tag) => {
    const iso = readDate(text, tag);
    if (!iso || iso === AMBIGUOUS) return iso;
    // Databases and spreadsheets write a day as its midnight.
    if (type === "string") return iso.replace(/T00:00(:00(\.0+)?)?$/, "");
    return isNaN(readIsoDate(iso)) ? undefined : iso;
  };
}
