import { unicodePattern } from "../values/unicodePattern";

const plainEmail = /^[\w+-]+(?:\.[\w+-]+)*@(?:[a-z\d]+(?:-+[a-z\d]+)*\.)+[a-z]{2,}$/;
const anyEmail = /* @__PURE__ */ unicodePattern(
  "^(?!\\.)(?!.*(?:\\.[.@]|\\p{DI}))[\\p{L}\\p{M}\\p{N}.!#$%&'*+/=?^_`{|}~-]+@(?:(?!-)[\\p{L}\\p{M}\\p{N}-]{1,63}(?<!-)\\.)+(?!-|\\d+$)[\\p{L}\\p{M}\\p{N}-]{2,63}(?<!-)$",
);

/**
 * A dot-atom, `@` and a dotted domain, without the letters and marks that Unicode says show as nothing (`DI`).
 * Up to 64 characters no label can be too long, so the cheaper pattern may answer.
 */
export const isEmail = (text: string): boolean =>
  (text.length < 65 && plainEmail.test(text)) || (text.length < 255 && text.includes("@") && anyEmail().test(text));

/** Four decimal numbers up to 255, without leading zeros. */
export const isIpv4 = (text: string): boolean => /^(?:(?:25[0-5]|(?:2[0-4]|1\d|[1-9])?\d)(?:\.(?!$)|$)){4}$/.test(text);

/** RFC 4291 text, without a zone or a prefix length. */
export function isIpv6(text: string): boolean {
  if (text.length > 45) return false;
  const tail = text.lastIndexOf(":") + 1;
  const halves = (isIpv4(text.slice(tail)) ? `${text.slice(0, tail)}0:0` : text).split("::");
  const groups = halves.flatMap((half) => (half ? half.split(":") : []));
  return (
    groups.every((group) => /^[\da-f]{1,4}$/i.test(group)) &&
    (halves.length === 2 ? groups.length < 8 : halves.length === 1 && groups.length === 8)
  );
}

const plainWebUrl = /^https?:\/\/(?:[a-z\d]+(?:-[a-z\d]+)*\.)+(?!localhost)[a-z]{2,}(?:[/?#][!-[\]-~]*)?$/;
// eslint-disable-next-line no-control-regex -- a browser drops or escapes control characters, which is a repair
const needsRepair = /[\s\\\0-\x1f\x7f]/;
/** A browser drops these from a host name, too. The two joiners are letters' forms in some scripts, which `URL` judges. */
const invisible = /* @__PURE__ */ unicodePattern("(?![\\u200c\\u200d])\\p{DI}");

function hostOf(text: string): string {
  // Only the host and the port can fail to parse, and the rest is slow to escape.
  const origin = /^[a-z][a-z\d+.-]*:\/\/[^/?#]+/i.exec(text)?.[0].replace(/\/\/.*@/, "//@");
  try {
    // No host name is this long, and resolving one that is not ASCII takes time that grows with its square.
    return origin && origin.length < 1000 && !needsRepair.test(text) && !invisible().test(origin)
      ? new URL(origin).hostname
      : "";
  } catch {
    return "";
  }
}

/** Any `scheme://host` that needs no repair and runs no script. */
export const isAnyUrl = (text: string): boolean => !/^(javascript|data|vbscript):/i.test(text) && !!hostOf(text);

/** Whether `text` has that scheme and a dotted host name, which is judged as a browser resolves it. */
export function isPublicUrl(text: string, scheme: RegExp): boolean {
  const host = scheme.test(text) ? hostOf(text).replace(/\.$/, "") : "";
  return /^[\w-]+\.[\w.-]+$/.test(host) && !/\.\.|\.(\d*|localhost)$/.test(host);
}

/** A public http(s) address. The common shape is settled without the cost of `new URL`. */
export const isWebUrl = (text: string): boolean =>
  (text.length < 2048 && plainWebUrl.test(text)) || isPublicUrl(text, /^https?:/i);
