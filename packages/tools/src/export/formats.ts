import { keywordOf, type KeywordName } from "@reliant/core/tree";
import { widened, type Draft } from "./logic";

// `format` stands only where every value of the keyword has that format, since validators may enforce it.

const hour = "(?:[01]\\d|2[0-3])";

/** The source of a pattern for a day that exists. */
export function day(): string {
  const leapYear = "(?:\\d\\d(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)";
  const monthAndDay = "(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)";
  return `(?:\\d{4}-${monthAndDay}|${leapYear}-02-29)`;
}

/** The source of a pattern for an IPv4 address. */
export function ipv4(): string {
  const byte = "(?:25[0-5]|(?:2[0-4]|1\\d|[1-9])?\\d)";
  return `(?:${byte}\\.){3}${byte}`;
}

/** The source of a pattern for an IPv6 address: eight groups, or some on each side of `::`. */
export function ipv6(): string {
  const group = "[0-9A-Fa-f]{1,4}";
  const lastTwo = `(?:${group}:${group}|${ipv4()})`;
  const shortened = Array.from({ length: 8 }, (_, before) => {
    const head = before ? `(?:${group}:){0,${before - 1}}${group}` : "";
    const tail =
      before < 6 ? `(?:(?:${group}:){0,${5 - before}}${lastTwo}|${group})?` : before < 7 ? `(?:${group})?` : "";
    return `${head}::${tail}`;
  });
  return `(?:(?:${group}:){6}${lastTwo}|${shortened.join("|")})`;
}

const text = (pattern: string, more?: object): Draft => ({ type: "string", ...more, pattern: `^${pattern}$` });

/** The text that the `date` keyword takes. */
export const isoDate = (): Draft =>
  text(`${day()}(?:[Tt]${hour}:[0-5]\\d(?::[0-5]\\d(?:[.,]\\d+)?)?(?:[Zz]|[+-]${hour}(?::?[0-5]\\d)?)?)?`);

function email(hasClasses: boolean): Draft {
  const letter = "\\p{L}\\p{M}\\p{N}";
  const atom = hasClasses ? `[${letter}!#$%&'*+/=?^_\`{|}~-]+` : '[^\\x00-\\x20"(),.:;<>@[\\\\\\]\\x7f]+';
  const edge = hasClasses ? `[${letter}]` : "[^\\x00-\\x2f:-@[-`{-\\x7f]";
  const inside = hasClasses ? `[${letter}-]{0,61}` : `[^\\x00-,./:-@[-\`{-\\x7f]*`;
  const visible = hasClasses ? "(?!.*\\p{DI})" : "";
  const pattern = `${visible}${atom}(?:\\.${atom})*@(?:${edge}(?:${inside}${edge})?\\.)+(?!\\d+$)${edge}${inside}${edge}`;
  // The format "email" knows ASCII alone.
  const schema = text(pattern, { maxLength: 254, if: { pattern: "^[ -~]*$" }, then: { format: "email" } });
  return hasClasses ? schema : widened(schema, "letters outside ASCII and the length of a domain's labels");
}

function password(hasClasses: boolean): Draft {
  const length = { type: "string", format: "password", minLength: 8, maxLength: 128 };
  if (!hasClasses) return widened(length, "the need for a lower-case letter, an upper-case letter and a digit");
  return { ...length, pattern: `^${["Ll", "Lu", "Nd"].map((name) => `(?=\\P{${name}}*\\p{${name}})`).join("")}` };
}

function url(scheme: string, isPublic = true): Draft {
  const notPublic = isPublic ? "(?!\\[|(?:[\\w-]*|[\\d.]+)(?::\\d*)?(?:[/?#]|$))" : "";
  return widened(text(`${scheme}://(?!/)${notPublic}[^\\s\\\\]+`), "the finer rules for a URL's host and port");
}

const anyCase = (word: string): string => word.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);

/** The schema of a text keyword, without bounds. `hasClasses` says whether patterns may use `\p{…}`. */
export function textFormat(name: KeywordName, hasClasses: boolean): Draft {
  switch (name) {
    case "email":
      return email(hasClasses);
    case "password":
      return password(hasClasses);
    case "url":
    case "url.web":
      return url(anyCase("https?"));
    case "url.https":
    case "url.http":
    case "url.ftp":
      return url(anyCase(name.slice(4)));
    case "url.dev":
    case "url.any":
      return url(`(?!(?:${anyCase("javascript|data|vbscript")}):)[A-Za-z][A-Za-z\\d+.-]*`, false);
    case "date.iso":
      return text(day(), { format: "date" });
    case "time":
      return text(`${hour}(?::[0-5]\\d){1,2}`);
    case "uuid":
    case "guid":
      return text("[0-9A-Fa-f]{8}(?:-[0-9A-Fa-f]{4}){3}-[0-9A-Fa-f]{12}", { format: "uuid" });
    case "phone":
      return text("(?:\\(?\\+)?(?:[ ().-]*\\d){7,15}[ ().-]*");
    case "slug":
      return text("[a-z\\d]+(?:-[a-z\\d]+)*");
    case "username":
      return text("[\\w-]{3,20}");
    case "ip":
      return text(`(?:${ipv4()}|${ipv6()})`);
    case "ip.v4":
      return text(ipv4(), { format: "ipv4" });
    case "ip.v6":
      return text(ipv6(), { format: "ipv6" });
    case "semver": {
      const number = "(?:0|[1-9]\\d*)";
      const part = "[0-9A-Za-z-]+";
      const release = `(?!0\\d+(?:[.+]|$))${part}`;
      return text(`${number}(?:\\.${number}){2}(?:-${release}(?:\\.${release})*)?(?:\\+${part}(?:\\.${part})*)?`);
    }
    case "base64":
      return text("(?:[A-Za-z\\d+/]{4})*(?:[A-Za-z\\d+/]{2}==|[A-Za-z\\d+/]{3}=)?");
    case "hexcolor":
      return text("#(?:[0-9A-Fa-f]{3,4}|[0-9A-Fa-f]{6}|[0-9A-Fa-f]{8})");
    case "jwt":
      return widened(text("[\\w-]+\\.[\\w-]+\\.[\\w-]*"), "the token's header");
    default:
      return keywordOf({ kind: "keyword", name })?.format
        ? widened({ type: "string" }, `the format ${name}`)
        : { type: "string" };
  }
}
