import { remember } from "../values/remember";
import { unicodePattern } from "../values/unicodePattern";

/** White space, and the marks that pasted text brings along unseen: of direction, of zero width, and soft hyphens. */
const unseen = "\\s\\xad\\u061c\\u200b-\\u200f\\u202a-\\u202e\\u2060-\\u2069";
const seenCharacter = /* @__PURE__ */ new RegExp(`[^${unseen}]`);
const seenPart = /* @__PURE__ */ new RegExp(`[^${unseen}](?:.*[^${unseen}])?`, "s");

/** Whether a value says nothing: missing, `null`, or text in which there is nothing to see. */
export const isBlank = (value: unknown): boolean =>
  value == null || (typeof value === "string" && !seenCharacter.test(value));

/** Text without the white space and invisible marks around it. */
export const trimUnseen = (text: string): string => seenPart.exec(text)?.[0] ?? "";

/** Trims text, and turns the spaces and hyphens that word processors set into those of a keyboard. */
export const tidy = (text: string): string =>
  trimUnseen(text)
    .replace(/[\xa0\u2000-\u200a\u202f\u3000]/g, " ")
    .replace(/[\u2010\u2011]/g, "-");

const digits = /* @__PURE__ */ unicodePattern("\\p{Nd}", "g");

/** Unicode keeps the digits of each script together, from 0 to 9. */
const valueOfDigit = /* @__PURE__ */ remember(1000, (digit: string): string => {
  const code = digit.codePointAt(0)!;
  let first = code;
  while (String.fromCodePoint(first - 1).match(digits())) first--;
  return `${(code - first) % 10}`;
});

/**
 * Tidies a number, a date or a phone number: digits of any script, full-width characters and dashes become ASCII, and
 * marks of direction or zero width go. NFKC would also read `5²` as 52. An override of direction stays, since it
 * shows digits in another order.
 */
export function toAscii(text: string): string {
  if (!/[^ -~]/.test(text)) return text.trim();
  return tidy(text)
    .replace(/[\u061c\u200b-\u200f\u202a-\u202c\u2060\u2066-\u2069]/g, "")
    .replace(/[\uff01-\uff5e]/g, (character) => String.fromCharCode(character.charCodeAt(0) - 0xfee0))
    .replace(/[\u2012\u2013\u2212]/g, "-")
    .replace(digits(), valueOfDigit);
}
