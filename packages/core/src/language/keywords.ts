import { isDay, isTime } from "../formats/dates";
import { isAnyUrl, isEmail, isIpv4, isIpv6, isPublicUrl, isWebUrl } from "../formats/network";
import {
  isBase64,
  isHexColor,
  isJwt,
  isPassword,
  isPhone,
  isSemver,
  isSlug,
  isUsername,
  isUuid,
} from "../formats/text";
import type { IssueCode, Measure } from "../messages/issues";
import { hasOwn } from "../values/objects";

/** What a keyword means, for every reader of the tree. */
export interface Keyword<Type extends KeywordType = KeywordType> {
  readonly type: Type;
  /** What its bounds limit. Without one it takes no bounds. */
  readonly measure?: Measure;
  /** The format of its text, and the code that text of another shape gets. */
  readonly format?: (text: string) => boolean;
  readonly code?: IssueCode;
  /** White space around its text is dropped before any check. */
  readonly trims?: boolean;
  readonly whole?: boolean;
  readonly sign?: 1 | -1;
}

/** The families of values that keywords accept. */
export type KeywordType =
  "string" | "number" | "boolean" | "date" | "json" | "file" | "object" | "any" | "unknown" | "null";

const format = (name: string, test: (text: string) => boolean, measure: Measure = "length"): Keyword<"string"> => ({
  type: "string",
  measure,
  format: test,
  code: `invalid_${name}` as IssueCode,
});
const publicUrl = (scheme: RegExp): Keyword<"string"> => format("url", (text) => isPublicUrl(text, scheme));

const string: Keyword<"string"> = { type: "string", measure: "length" };
const number: Keyword<"number"> = { type: "number", measure: "value" };
const int: Keyword<"number"> = { ...number, whole: true };
const boolean: Keyword<"boolean"> = { type: "boolean" };
const date: Keyword<"date"> = { type: "date", measure: "date" };
const json: Keyword<"json"> = { type: "json" };

/** Every keyword of the language. The type-level parser reads this table's type. */
export const keywords = {
  string,
  text: string,
  "string.trim": { ...string, trims: true },
  number,
  float: number,
  double: number,
  int,
  integer: int,
  positive: { ...number, sign: 1 },
  negative: { ...number, sign: -1 },
  boolean,
  bool: boolean,
  date,
  datetime: date,
  timestamp: date,
  "date.iso": format("date", isDay, "date"),
  time: format("time", isTime, "time"),
  email: format("email", isEmail),
  url: format("url", isWebUrl),
  "url.web": format("url", isWebUrl),
  "url.https": publicUrl(/^https:/i),
  "url.http": publicUrl(/^http:/i),
  "url.ftp": publicUrl(/^ftp:/i),
  "url.dev": format("url", isAnyUrl),
  "url.any": format("url", isAnyUrl),
  uuid: format("uuid", isUuid),
  guid: format("uuid", isUuid),
  phone: format("phone", isPhone),
  slug: format("slug", isSlug),
  username: format("username", isUsername),
  password: format("password", isPassword),
  ip: format("ip", (text) => isIpv4(text) || isIpv6(text)),
  "ip.v4": format("ip", isIpv4),
  "ip.v6": format("ip", isIpv6),
  semver: format("semver", isSemver),
  base64: format("base64", isBase64),
  hexcolor: format("hexcolor", isHexColor),
  jwt: format("jwt", isJwt),
  json,
  "json.fast": json,
  "json.secure": json,
  file: { type: "file", measure: "size" },
  object: { type: "object" },
  any: { type: "any" },
  unknown: { type: "unknown" },
  null: { type: "null" },
} satisfies Record<string, Keyword>;

/** The name of a keyword. */
export type KeywordName = keyof typeof keywords;

/** Whether `word` is a keyword. */
export const isKeyword = (word: string): word is KeywordName => hasOwn(keywords, word);

/** The meaning of a node's keyword, if it has one. */
export const keywordOf = (node: { kind: string; name?: KeywordName }): Keyword | undefined =>
  node.name && keywords[node.name];

/** Words kept for later keywords, so that adding one changes no schema's meaning. */
export const reservedWords = [
  "array",
  "bigint",
  "decimal",
  "duration",
  "map",
  "never",
  "set",
  "symbol",
  "undefined",
  "void",
] as const;

/** Keywords that are never taken for a word of a choice without quotes. */
export const typeWords = ["string", "number", "boolean", "date", "any", "unknown"] as const;
