import { base64 } from "../formats/base64";
import { day } from "../formats/day";
import { email } from "../formats/email";
import type { Measure } from "../formats/format";
import { hexcolor } from "../formats/hexcolor";
import { ip, ipv4, ipv6 } from "../formats/ip";
import { jwt } from "../formats/jwt";
import { password } from "../formats/password";
import { phone } from "../formats/phone";
import { semver } from "../formats/semver";
import { slug } from "../formats/slug";
import { time } from "../formats/time";
import { anyUrl, publicUrl, webUrl } from "../formats/url";
import { username } from "../formats/username";
import { uuid } from "../formats/uuid";
import { hasOwn } from "../values/objects";

/** What a keyword means, for every reader of the tree. */
interface Meaning<Type extends KeywordType, Code extends string = never> {
  readonly type: Type;
  /** What its bounds limit. Without one it takes no bounds. */
  readonly measure?: Measure;
  /** The format of its text, and the code and English message that text of another shape gets. */
  readonly format?: (text: string) => boolean;
  readonly code?: Code;
  readonly message?: string;
  /** White space around its text is dropped before any check. */
  readonly trims?: boolean;
  readonly whole?: boolean;
  readonly sign?: 1 | -1;
}

/** The families of values that keywords accept. */
export type KeywordType =
  "string" | "number" | "boolean" | "date" | "json" | "file" | "object" | "any" | "unknown" | "null";

const string: Meaning<"string"> = { type: "string", measure: "length" };
const number: Meaning<"number"> = { type: "number", measure: "value" };
const int: Meaning<"number"> = { ...number, whole: true };
const boolean: Meaning<"boolean"> = { type: "boolean" };
const date: Meaning<"date"> = { type: "date", measure: "date" };
const json: Meaning<"json"> = { type: "json" };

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
  "date.iso": day,
  time,
  email,
  url: webUrl,
  "url.web": webUrl,
  "url.https": publicUrl(/^https:/i),
  "url.http": publicUrl(/^http:/i),
  "url.ftp": publicUrl(/^ftp:/i),
  "url.dev": anyUrl,
  "url.any": anyUrl,
  uuid,
  guid: uuid,
  phone,
  slug,
  username,
  password,
  ip,
  "ip.v4": ipv4,
  "ip.v6": ipv6,
  semver,
  base64,
  hexcolor,
  jwt,
  json,
  "json.fast": json,
  "json.secure": json,
  file: { type: "file", measure: "size" },
  object: { type: "object" },
  any: { type: "any" },
  unknown: { type: "unknown" },
  null: { type: "null" },
} satisfies Record<string, Meaning<KeywordType, string>>;

/** The name of a keyword. */
export type KeywordName = keyof typeof keywords;

/** The issue codes of the formats, such as `invalid_email`. */
export type FormatCode = Extract<(typeof keywords)[KeywordName], { code: string }>["code"];

/** An entry of the table of keywords. */
export type Keyword = Meaning<KeywordType, FormatCode>;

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
