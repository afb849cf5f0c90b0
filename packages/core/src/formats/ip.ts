import { textFormat, type Format } from "./format";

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

const ipFormat = (test: Format["format"]): Format<"invalid_ip"> =>
  textFormat("invalid_ip", "Enter a valid IP address", test);

export const ip = ipFormat((text) => isIpv4(text) || isIpv6(text));
export const ipv4 = ipFormat(isIpv4);
export const ipv6 = ipFormat(isIpv6);
