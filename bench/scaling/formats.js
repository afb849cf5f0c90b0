// Feeds each keyword that reads text with near misses: node formats.js <strict or loose>
import assert from "node:assert/strict";
import { Interface } from "reliant-type";
import { answer } from "../common/processes.js";
import { measureGrowth } from "./growth.js";

const LENGTH = 30_000;
/** Some formats refuse long text at a glance, so their patterns meet their worst input just under such a limit. */
const SHORT_LENGTHS = [32, 200, 2000];

const ODD_UNITS = [
  " ",
  "\n",
  "\ud83d",
  // Combining marks out of order, which normalisation has to sort.
  "\u0301\u0316",
  // Letters that all differ, for each of which Punycode goes through a host name again.
  String.fromCharCode(...Array.from({ length: 20_000 }, (_, index) => 0x4e00 + index)),
];

/** Valid text for each keyword, with as many of its optional parts as fit. */
const formats = {
  date: ["2024-05-03T09:30:00.5+02:00"],
  "date.iso": ["2024-05-03"],
  time: ["09:30:15"],
  email: ["a.b+c@d-e.f.org", "é'a@ü-b.de"],
  url: ["https://a-b.c.org/d?e=f#g", "http://u:p@ü.de:80/%20"],
  "url.https": ["https://a-b.c.org/d?e#f"],
  "url.http": ["http://a-b.c.org/d?e#f"],
  "url.ftp": ["ftp://u@a-b.c.org/d"],
  "url.any": ["a+b://u:p@c.d:1/e", "http://[::1]/", "wss://example.org/"],
  uuid: ["3f2b8c1e-9d4a-4b6f-8a57-0123456789ab"],
  phone: ["+1 (555) 010-99.99"],
  slug: ["a-b1-c"],
  username: ["a_b-1"],
  password: ["aB3$é😀xyz"],
  ip: ["10.0.0.1", "a:b::1.2.3.4"],
  "ip.v4": ["10.0.0.1"],
  "ip.v6": ["a:b::1.2.3.4"],
  semver: ["1.2.3-a.0.1b+c.01"],
  base64: ["aB3+/w=="],
  hexcolor: ["#a1b2c3"],
  jwt: ["eyJhbGciOiJub25lIn0.e30.a-_"],
  json: ['{"a":[1,"b\\n"]}'],
  "json.secure": ['{"a":[1,"b\\n"]}'],
};

const synonyms = {
  datetime: "date",
  timestamp: "date",
  "url.web": "url",
  "url.dev": "url.any",
  guid: "uuid",
  "json.fast": "json",
};
for (const [synonym, keyword] of Object.entries(synonyms)) formats[synonym] = formats[keyword];

/** Text that only `loose` reads. */
const conversions = {
  number: [" -1,234.5 ", "1.5e3", "1 234,5", "１２"],
  int: ["1.234.567"],
  boolean: [" yes "],
  date: ["3 May 2024", "May 3, 2024", "25/12/2024"],
  "small|large": [" Small "],
};

/** Ways to make a near miss of any length: repeat one or two characters of valid text, then spoil or keep its end. */
function* nearMisses(text) {
  const characters = [...text];
  for (let at = 0; at < characters.length; at++) {
    const [before, after] = [characters.slice(0, at).join(""), characters.slice(at).join("")];
    for (const unit of new Set([characters[at], characters.slice(at, at + 2).join("")])) {
      for (const end of [after, `${after}\\`, "\\"]) yield { before, unit, end };
    }
  }
  for (const at of [0, characters.length >> 1, characters.length]) {
    for (const unit of ODD_UNITS)
      yield { before: characters.slice(0, at).join(""), unit, end: characters.slice(at).join("") };
  }
}

// Through JSON, so that the string is flat before it is timed.
const textOf = ({ before, unit, end }, length) => JSON.parse(JSON.stringify(before + "".padEnd(length, unit) + end));

const quote = (text) => JSON.stringify(text.length > 40 ? `${text.slice(0, 4)}…` : text);
const describe = ({ before, unit, end }) => `${quote(before)} + ${quote(unit)} repeated + ${quote(end)}`;

function measure(keyword, examples, loose) {
  const schema = Interface({ value: keyword }, { loose });
  const parsing = (value) => () => schema.safeParse({ value });
  for (const example of examples) assert.ok(parsing(example)().success, `${keyword} refuses ${example}`);

  const misses = examples.flatMap((example) => [...nearMisses(example)]);
  let worst;
  for (const miss of misses) {
    for (const length of SHORT_LENGTHS) parsing(textOf(miss, length))();
    const result = measureGrowth(parsing(textOf(miss, LENGTH / 10)), parsing(textOf(miss, LENGTH)), 3);
    if (!worst || result.superlinear || result.time > worst.time) worst = { ...result, input: describe(miss) };
    if (result.superlinear) break;
  }
  return { ...worst, inputs: misses.length };
}

const loose = process.argv[2] === "loose";
const keywords = Object.keys({ ...formats, ...(loose && conversions) });
const examplesOf = (keyword) => [...(formats[keyword] ?? []), ...((loose && conversions[keyword]) || [])];
answer({
  length: LENGTH,
  results: Object.fromEntries(keywords.map((keyword) => [keyword, measure(keyword, examplesOf(keyword), loose)])),
});
