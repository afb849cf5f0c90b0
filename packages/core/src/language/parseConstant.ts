import { writeKey } from "../values/objects";
import { numeral } from "./parseBounds";
import type { Scanner } from "./scanner";

/** What a bare word means as a constant. A numeral is a number only if it prints back the same, so `2.0` stays text. */
export function valueOfWord(word: string): unknown {
  if (word === "true" || word === "false" || word === "null") return JSON.parse(word);
  return numeral.test(word) && `${+word}` === word ? +word : word;
}

/** Reads a JSON value, in which keys and words may go without quotes. */
export function parseJson(scanner: Scanner): unknown {
  const open = scanner.take(/[[{]/y);
  if (!open) {
    const text = scanner.quoted();
    if (text !== undefined) return text;
    const word = scanner.take(/[^,:[\]{}"']+/y) ?? scanner.missing("a value");
    return numeral.test(word) && isFinite(+word) ? +word : valueOfWord(word);
  }
  const result = open === "[" ? [] : {};
  const close = open === "[" ? "]" : "}";
  for (let index = 0; !scanner.take(close); index++) {
    if (index && !scanner.take(",")) scanner.missing(`"," or "${close}"`);
    let key: string | number = index;
    if (open === "{") {
      key = scanner.quoted() ?? scanner.take(/[^,:[\]{}"']+/y) ?? scanner.missing("a key");
      scanner.expect(":");
    }
    writeKey(
      result,
      key,
      scanner.nested(() => parseJson(scanner)),
    );
  }
  return result;
}
