import { repeatsOf, tokensOf, type PatternToken } from "./tokens";

/** A pattern as JSON Schema reads one: by code points, and with no flags. */
export interface PortablePattern {
  readonly source: string;
  /** The original counts UTF-16 units, so the two may disagree about text with a character outside the BMP. */
  readonly countsUnits: boolean;
}

const letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

/** Takes away the backslashes that the `u` flag forbids, and adds those that it demands. */
function strictly(text: string): string {
  if (/^[{}\]]$/.test(text)) return `\\${text}`;
  const inClass = text[0] === "[";
  const plain = text.replace(/\\([^])/g, (escape, character: string) =>
    /[a-z\d$()*+./?[\\\]^{|}]/i.test(character) || (inClass && character === "-") ? escape : character,
  );
  return inClass ? plain.replace(/(\\[dsw])-(?!\]$)/gi, "$1\\-") : plain;
}

function inBothCases(text: string): string {
  if (/^[a-z]$/i.test(text)) return `[${text.toLowerCase()}${text.toUpperCase()}]`;
  if (text[0] !== "[") return text;
  const [exact, folded] = [new RegExp(text), new RegExp(text, "i")];
  const added = [...letters].filter((letter) => exact.test(letter) !== folded.test(letter)).join("");
  const listed = added.replace(letters.slice(0, 26), "a-z").replace(letters.slice(26), "A-Z");
  return added
    ? text.replace(/^(\[\^?)(-?)/, (_, open: string, dash: string) => open + listed + (dash && "\\-"))
    : text;
}

/** Half of a pair can only be told from the whole where it is counted, or where two runs could share the pair. */
function countsUnits(tokens: PatternToken[]): boolean {
  let depth = 0;
  let afterRun = false;
  return tokens.some(({ kind, text }, index) => {
    depth += kind === "open" ? 1 : kind === "close" ? -1 : 0;
    if (kind !== "character") return false;
    const next = tokens[index + 1];
    const [min, max] = next?.kind === "quantifier" ? repeatsOf(next.text) : [1, 1];
    if (/[\ud800-\udfff]|\\ud[89a-f]/i.test(text)) return true;
    if (!new RegExp(text).test("\ud83d") && !new RegExp(text).test("\ude00")) {
      if (min && !depth) afterRun = false;
      return false;
    }
    const sensitive = afterRun || depth > 0 || min > 1 || max < Infinity;
    afterRun = true;
    return sensitive;
  });
}

/** `pattern` with its flags written into its source, if that can be done. */
export function portablePattern({ source, flags, unicode, ignoreCase, dotAll }: RegExp): PortablePattern | undefined {
  const tokens = tokensOf(source);
  // Without the `u` flag, these are letters and braces.
  if (!unicode && /\\[pPu]\{/.test(source)) return undefined;
  if (flags.includes("v")) return undefined;
  if (ignoreCase && (unicode || /[^ -~]|\\[ux1-9k]/.test(source))) return undefined;

  const pieces = tokens.map(({ kind, text }) => {
    if (flags.includes("m") && text === "^") return "(?<=^|[\\n\\r\\u2028\\u2029])";
    if (flags.includes("m") && text === "$") return "(?=$|[\\n\\r\\u2028\\u2029])";
    if (kind !== "character") return text;
    if (text === "." && dotAll) return "[\\s\\S]";
    const strict = unicode ? text : strictly(text);
    return ignoreCase ? inBothCases(strict) : strict;
  });
  try {
    const portable = new RegExp(pieces.join(""), "u");
    return { source: portable.source, countsUnits: !unicode && countsUnits(tokens) };
  } catch {
    return undefined;
  }
}
