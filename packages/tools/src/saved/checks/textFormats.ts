import { keywords } from "@reliant/core/tree";

/** A format of JSON Schema that none of our keywords means. */
export interface FormatCheck {
  readonly test: (text: string) => boolean;
  readonly message: string;
}

const whole = (source: string, message: string): FormatCheck => {
  const pattern = new RegExp(`^(?:${source})$`, "i");
  return { test: (text) => pattern.test(text), message };
};

/** RFC 3339: the offset is required, and second 60 comes only at the end of a day in UTC. */
function isFullTime(text: string): boolean {
  const parts = /^([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d+)?(?:z|([+-])([01]\d|2[0-3]):([0-5]\d))$/i.exec(text);
  if (!parts) return false;
  const [, hour, minute, second, sign, offsetHours = 0, offsetMinutes = 0] = parts;
  const offset = (sign === "-" ? -1 : 1) * (+offsetHours * 60 + +offsetMinutes);
  return second !== "60" || (+hour! * 60 + +minute! - offset + 1440) % 1440 === 1439;
}

/** RFC 3986, without the scheme: an authority and a path, or a path alone, then a query and a fragment. */
function uriTail(): string {
  const run = (extra: string): string => `(?:[\\w.~!$&'()*+,;=${extra}-]|%[\\da-f]{2})*`;
  const host = `(?:\\[(?:([\\da-f:.]+)|v[\\da-f]+\\.[\\w.~!$&'()*+,;=:-]+)\\]|${run("")})`;
  const path = `(?://(?:${run(":")}@)?${host}(?::\\d*)?(?:/${run(":@/")})?|(?!//)${run(":@/")})`;
  return `${path}(?:\\?${run(":@/?")})?(?:#${run(":@/?")})?`;
}

/** The one group of `source` is an IPv6 address in brackets. */
function uri(source: string, message: string): FormatCheck {
  const pattern = new RegExp(`^(?:${source})$`, "i");
  const test = (text: string): boolean => {
    const [match, address] = pattern.exec(text) ?? [];
    return match !== undefined && (!address || keywords["ip.v6"].format!(address));
  };
  return { test, message };
}

/** The check of a format, if it is one of these. */
export function formatCheckOf(name: string): FormatCheck | undefined {
  const scheme = "[a-z][a-z\\d+.-]*:";
  switch (name) {
    case "time":
      return { test: isFullTime, message: "Enter a time with its offset, such as 09:30:00Z" };
    case "date-time": {
      const startsWithDay = (text: string): boolean =>
        keywords["date.iso"].format!(text.slice(0, 10)) && /[t ]/i.test(text.charAt(10));
      const message = "Enter a date and time with its offset, such as 2024-05-03T09:30:00Z";
      return { test: (text) => startsWithDay(text) && isFullTime(text.slice(11)), message };
    }
    case "email": {
      // Not the keyword, which also takes letters outside ASCII and is stricter about the domain.
      const atom = "[\\w!#$%&'*+/=?^`{|}~-]+";
      const label = "[a-z\\d]+(?:-+[a-z\\d]+)*";
      return whole(`${atom}(?:\\.${atom})*@${label}(?:\\.${label})+`, "Enter a valid email address");
    }
    case "hostname": {
      const label = "[a-z\\d](?:[a-z\\d-]{0,61}[a-z\\d])?";
      return whole(`(?=.{1,253}\\.?$)${label}(?:\\.${label})*\\.?`, "Enter a valid host name");
    }
    case "uri":
      return uri(scheme + uriTail(), "Enter a valid URI");
    case "uri-reference":
      return uri(`(?:${scheme}|(?![^/?#]*:))${uriTail()}`, "Enter a valid URI or a relative one");
    case "json-pointer":
      return whole("(?:/(?:[^~/]|~[01])*)*", "Enter a valid JSON Pointer");
    case "duration": {
      const time = "(?:T(?=\\d)(?:\\d+H)?(?:\\d+M)?(?:\\d+S)?)?";
      const pattern = new RegExp(`^P(?:\\d+W|(?=.)(?:\\d+Y)?(?:\\d+M)?(?:\\d+D)?${time})$`);
      return { test: (text) => pattern.test(text), message: "Enter a duration such as P1DT12H" };
    }
  }
}
