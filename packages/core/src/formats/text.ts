import { isObject } from "../values/objects";
import { unicodePattern } from "../values/unicodePattern";

// No pattern here repeats a group over text of unbounded length: the engine would keep a backtrack entry for each repeat.

// Written out, because the engine runs a counted repeat as a loop, which takes twice as long.
const uuid = new RegExp("^xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx$".replace(/x/g, "[\\da-fA-F]"));
const phone = /^(?:\(?\+)?(?:[ ().-]*\d){7,15}[ ().-]*$/;
const passwordParts = ["Ll", "Lu", "Nd"].map((category) => unicodePattern(`\\p{${category}}`));
const username = /^[\w-]{3,20}$/;

export const isUuid = (text: string): boolean => uuid.test(text);

export const isPhone = (text: string): boolean => phone.test(text);

export const isUsername = (text: string): boolean => username.test(text);

export const isSlug = (text: string): boolean => /^[a-z\d-]+$/.test(text) && !/^-|--|-$/.test(text);

export const isHexColor = (text: string): boolean => /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(text);

export const isBase64 = (text: string): boolean => text.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(text);

export const isPassword = (text: string): boolean =>
  fitsLength(text, 8, 128) && passwordParts.every((part) => part().test(text));

export function isSemver(text: string): boolean {
  const parts = /^(?:(?:0|[1-9]\d*)\.){2}(?:0|[1-9]\d*)(?:-([\da-z.-]+))?(?:\+([\da-z.-]+))?$/i.exec(text);
  return !!parts && !/\.(0\d+)?\./.test(`.${parts[1] ?? 0}.`) && !`.${parts[2] ?? 0}.`.includes("..");
}

export function isJwt(text: string): boolean {
  try {
    const [, encoded] = /^([\w-]+)\.[\w-]+\.[\w-]*$/.exec(text) ?? [];
    const header: unknown = encoded && JSON.parse(atob(encoded.replace(/-/g, "+").replace(/_/g, "/")));
    return isObject(header) && typeof header.alg === "string";
  } catch {
    return false;
  }
}

/** The length of `text` in code points: a high surrogate and the low one after it count once. */
export function countCharacters(text: string): number {
  let count = text.length;
  for (let index = 1; index < text.length; index++) {
    if (text.charCodeAt(index) >> 10 === 0x37 && text.charCodeAt(index - 1) >> 10 === 0x36) count--;
  }
  return count;
}

/** Whether `text` has `min` to `max` code points. Each takes one or two units, so most texts need no counting. */
export function fitsLength(text: string, min: number, max: number): boolean {
  if (text.length < min || text.length > 2 * max) return false;
  // Every pair has one unit at an odd index, so each unit there that is no surrogate proves one more code point.
  let proven = (text.length + 1) >> 1;
  for (let index = 1; proven < min && index < text.length; index += 2) {
    if (text.charCodeAt(index) >> 11 !== 0x1b) proven++;
  }
  if (proven >= min && text.length <= max) return true;
  const count = countCharacters(text);
  return count >= min && count <= max;
}
