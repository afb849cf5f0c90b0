import { unicodePattern } from "../values/unicodePattern";
import { textFormat, type Format } from "./format";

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

const urlFormat = (test: Format["format"]): Format<"invalid_url"> =>
  textFormat("invalid_url", "Enter a valid URL", test);

export const webUrl = urlFormat(isWebUrl);
export const anyUrl = urlFormat(isAnyUrl);

/** The format of public addresses with one scheme. */
export const publicUrl = (scheme: RegExp): Format<"invalid_url"> => urlFormat((text) => isPublicUrl(text, scheme));
