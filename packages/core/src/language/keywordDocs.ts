import type { KeywordName } from "./keywords";

/** What a keyword accepts, in words, and JSON values that pass it. */
export interface KeywordDoc {
  readonly summary: string;
  readonly examples: readonly unknown[];
}

const string = { summary: "Any string, also the empty one.", examples: ["text"] };
const number = { summary: "A finite number.", examples: [1.5] };
const int = { summary: "A safe integer.", examples: [42] };
const boolean = { summary: "true or false.", examples: [true] };
const date = {
  summary: "A valid Date, or ISO 8601 text for a day that exists. Text with no offset is UTC. The output is a Date.",
  examples: ["2024-05-03T09:30:00Z", "2024-05-03"],
};
const url = {
  summary:
    "An http or https URL with a dotted host name. Not localhost, an IP address, or text that a browser would have to repair.",
  examples: ["https://example.com/page"],
};
const anyUrl = {
  summary:
    "Any scheme://host that needs no repair, also localhost and IP addresses. Never javascript:, data: or vbscript:.",
  examples: ["http://localhost:3000", "redis://127.0.0.1"],
};
const uuid = {
  summary: "8-4-4-4-12 hex digits, in either case, of any version.",
  examples: ["3f2b8c1e-7a4d-4e9b-a6c5-0d1e2f3a4b5c"],
};
const json = { summary: "JSON text, which is parsed, or an object or array, which is copied.", examples: ['{"a":1}'] };

/** The prose for each keyword. It stands apart from the keyword table so that validators do not bundle it. */
export const keywordDocs: Readonly<Record<KeywordName, KeywordDoc>> = {
  string,
  text: string,
  "string.trim": {
    summary: "Any string. White space around it is dropped before it is checked, and in the output.",
    examples: ["text"],
  },
  number,
  float: number,
  double: number,
  int,
  integer: int,
  positive: { summary: "A number above 0.", examples: [1] },
  negative: { summary: "A number below 0.", examples: [-1] },
  boolean,
  bool: boolean,
  date,
  datetime: date,
  timestamp: date,
  "date.iso": {
    summary: "A day as YYYY-MM-DD, kept as text so that no time zone can move it.",
    examples: ["2024-05-03"],
  },
  time: { summary: "A time of day as HH:MM or HH:MM:SS, kept as text.", examples: ["09:30"] },
  email: {
    summary: "An email address with a dotted domain, of 254 characters at most. Its case is kept.",
    examples: ["ada@example.com"],
  },
  url,
  "url.web": url,
  "url.https": { summary: "As url, with https only.", examples: ["https://example.com"] },
  "url.http": { summary: "As url, with http only.", examples: ["http://example.com"] },
  "url.ftp": { summary: "As url, with ftp only.", examples: ["ftp://example.com/file.txt"] },
  "url.dev": anyUrl,
  "url.any": anyUrl,
  uuid,
  guid: uuid,
  phone: {
    summary: "7 to 15 digits, with an optional leading +, spaces, dots, dashes and brackets.",
    examples: ["+1 (202) 555-0123"],
  },
  slug: { summary: "Lower-case letters and digits, in words joined by single dashes.", examples: ["my-first-post"] },
  username: { summary: "3 to 20 ASCII letters, digits, _ or -.", examples: ["ada_1815"] },
  password: {
    summary: "8 to 128 characters with a lower-case letter, an upper-case letter and a digit. It is a secret.",
    examples: ["Correct4Horse"],
  },
  ip: { summary: "An IPv4 or IPv6 address.", examples: ["192.0.2.1", "2001:db8::1"] },
  "ip.v4": { summary: "An IPv4 address in dotted decimals.", examples: ["192.0.2.1"] },
  "ip.v6": { summary: "An IPv6 address, without a zone.", examples: ["2001:db8::1"] },
  semver: { summary: "A Semantic Versioning 2.0 version.", examples: ["1.2.3", "2.0.0-rc.1"] },
  base64: { summary: "Base64 in the standard alphabet, with padding.", examples: ["aGVsbG8="] },
  hexcolor: { summary: "A CSS hex colour of 3, 4, 6 or 8 digits.", examples: ["#1a2b3c"] },
  jwt: {
    summary: "The shape of a JSON Web Token, with alg in its header. The signature is not checked.",
    examples: ["eyJhbGciOiJIUzI1NiJ9.e30.c2ln"],
  },
  json,
  "json.fast": json,
  "json.secure": json,
  file: { summary: "A File or a Blob. Its bounds are sizes, such as 5MB.", examples: [] },
  object: { summary: "Any object that is not an array or null. Its inside is not checked.", examples: [{}] },
  any: { summary: "Anything that is present, also null.", examples: ["anything"] },
  unknown: {
    summary: "Anything that is present, also null. Its type must be narrowed before use.",
    examples: ["anything"],
  },
  null: { summary: "Only null.", examples: [null] },
};
