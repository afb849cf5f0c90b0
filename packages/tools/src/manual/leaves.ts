import { keywordDocs } from "@reliant/core/language";
import { keywordOf, lowerLimit, upperLimit, type KeywordNode } from "@reliant/core/tree";
import { samplePattern, type Pick } from "../patterns/sample";

/** An example with more characters or rows than this would help no reader. */
export const MAX_LENGTH = 5000;
const MAX_FILE_SIZE = 16_777_216;

/** The shortest values of some formats, for tight bounds. */
const shortest = [
  "a@b.co",
  "http://a.co",
  "https://a.co",
  "ftp://a.co",
  "1234567",
  "#123",
  "::1",
  "1.1.1.1",
  "Abcdefg1",
  "",
];

/** Text of about `length` characters, in the format of `sample`. */
function resized(sample: string, length: number): string[] {
  const padding = "x".repeat(Math.max(0, length - sample.length));
  return [sample + padding, padding + sample, sample.slice(0, length), sample.slice(-length)];
}

function textsFor(node: KeywordNode, samples: string[], pick: Pick, turn: number): string[] {
  const { measure, format } = keywordOf(node)!;
  if (measure !== "length")
    return [...samples, ...[node.min, node.max].filter(Boolean).map((bound) => `${bound}`.slice(0, 10))];
  const min = Math.max(lowerLimit(node), 0);
  if (min > MAX_LENGTH) return [];
  const [sample = ""] = samples;
  const length = Math.min(Math.max(min, sample.length), upperLimit(node));
  const { pattern } = node;
  const drawn = pattern ? [3, 1, min, min + 1, 8].map((stretch) => samplePattern(pattern, pick, stretch)) : [];
  // Later turns need other values: for rows that must differ, and for rules.
  const varied = turn
    ? samples.flatMap((text) => [
        text.replace(/.$/, `${pick(10)}`),
        `${pick(100)}${text}`,
        `${"abcdefghijklmnopqrstuvwxyz"[pick(26)]}`.repeat(length),
      ])
    : [];
  // A pattern on a format often fixes only its start or its end.
  const completed = format
    ? drawn.flatMap((text) => [`ada${text}`, `${text}example.com`, `${text}@example.com`, sample + text])
    : [];
  return [
    ...(format ? samples : []),
    ...drawn,
    ...completed,
    ...samples,
    ...varied,
    ...resized(sample, length),
    ...(format ? shortest : []),
  ];
}

function numbersFor(node: KeywordNode, samples: number[], pick: Pick): number[] {
  const [min, max] = [lowerLimit(node), upperLimit(node)];
  const near = [min, max, Math.ceil(min) + pick(20), Math.floor(max) - pick(20), (min + max) / 2];
  const numbers = [...samples, ...near, 1 + pick(100), -1 - pick(100), 0];
  const { step } = node;
  if (!step) return numbers;
  // The product has binary noise in its last digits, which no multiple has.
  const multiples = (number: number): number[] =>
    [Math.ceil, Math.floor].map((round) => +(round(number / step) * step).toPrecision(15));
  return numbers.flatMap(multiples);
}

function fileFor({ accept: [entry = "text/plain"] = [], min = 1 }: KeywordNode): unknown[] {
  if (+min > MAX_FILE_SIZE) return [];
  const name = entry[0] === "." ? `example${entry}` : "example";
  const blob = new Blob([new Uint8Array(+min || 1)], { type: entry[0] === "." ? "" : entry.replace(/\*/g, "png") });
  // Node 18 has no global File.
  return [Object.assign(blob, { name })];
}

/** Values that may pass a keyword, the most natural first. */
export function candidatesFor(node: KeywordNode, pick: Pick, turn: number): unknown[] {
  const samples = keywordDocs[node.name].examples;
  switch (keywordOf(node)!.type) {
    case "string":
      return textsFor(node, samples as string[], pick, turn);
    case "number":
      return numbersFor(node, samples as number[], pick);
    case "boolean":
      return [true, false];
    case "date":
      return [...samples, node.min, node.max, `${2000 + pick(40)}-06-15`];
    case "file":
      return fileFor(node);
    default:
      return [...samples];
  }
}
