import { keywords, type Keyword, type KeywordName } from "../language/keywords";
import type { WordedDetails } from "./issues";

/** The units of `file` bounds. Each is 1,024 of the one before. */
export const sizeUnits = ["B", "KB", "MB", "GB"];

function printSize(bytes: number): string {
  let unit = 0;
  for (; bytes >= 1024 && unit < 3; unit++) bytes /= 1024;
  return `${+bytes.toFixed(2)} ${sizeUnits[unit]}`;
}

/**
 * Finds an issue's message among `phrases`, whose keys are a code, or `code.variant` for a closer fit.
 * A format that has none gets the message of a pattern.
 * In a phrase, `#` is the bound, the step or the options, and `{one|many}` follows the bound.
 */
export function phraseFor(
  phrases: Readonly<Record<string, string>>,
  issue: Readonly<WordedDetails>,
): string | undefined {
  const { code, expected, measure, options } = issue;
  const bound = issue.step ?? issue.localBound ?? (code === "too_small" ? issue.min : issue.max);
  // A bound that comes from a secret is left out of its issue.
  if (bound === undefined && (code === "too_small" || code === "too_big")) return phrases.custom;
  const keyword = keywords[expected as KeywordName] as Keyword | undefined;
  const variant = issue.exclusive ? "exclusive" : (measure ?? (keyword?.whole ? "int" : (keyword?.type ?? expected)));
  const detail = options
    ? options
        .slice(0, 10)
        .map((option) => (typeof option === "string" ? option : JSON.stringify(option)))
        .join(", ") + (options.length > 10 ? ", …" : "")
    : measure === "size"
      ? printSize(bound as number)
      : `${bound}`;
  return (phrases[`${code}.${variant}`] ?? phrases[code] ?? phrases.invalid_pattern)?.replace(
    /#|\{(.*?)\|(.*?)\}/g,
    (mark, one: string, many: string) => (mark === "#" ? detail : bound === 1 ? one : many),
  );
}
