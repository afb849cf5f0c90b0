/** One piece of a regular expression. A `character` is anything that matches exactly one. */
export interface PatternToken {
  readonly kind: "character" | "quantifier" | "open" | "close" | "or" | "anchor" | "reference";
  readonly text: string;
}

const kinds = ["open", "close", "or", "quantifier", "anchor", "reference", "character"] as const;

const piece =
  /(\((?:\?(?:[:=!]|<[=!]|<[^>]+>))?)|(\))|(\|)|((?:[*+?]|\{\d+(?:,\d*)?\})\??)|([$^]|\\[bB])|(\\[1-9]\d*|\\k<[^>]+>)|(\[(?:\\[^]|[^\\\]])*\]|\\(?:[pPu]\{[^}]*\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|[^])|[^])/gu;

/** Splits the source of a valid regular expression into its pieces. */
export const tokensOf = (source: string): PatternToken[] =>
  Array.from(source.matchAll(piece), ([text, ...groups]) => ({ kind: kinds[groups.indexOf(text)]!, text }));

/** The pattern that matches `text` and nothing else, also under the `u` flag. */
export const escapePattern = (text: string): string => text.replace(/[$()*+./?[\\\]^{|}]/g, "\\$&");

/** The least and the most repeats that a quantifier allows. */
export function repeatsOf(quantifier: string): [min: number, max: number] {
  const [, min, comma, max] = /^\{(\d+)(,?)(\d*)/.exec(quantifier) ?? [];
  if (min) return [+min, max ? +max : comma ? Infinity : +min];
  return [quantifier[0] === "+" ? 1 : 0, quantifier[0] === "?" ? 1 : Infinity];
}
