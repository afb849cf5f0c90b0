// Slips that the parser reads as something else, and so reports elsewhere or not at all.
import { choicesOf, isKeyword } from "@reliant/core/tree";
import { distance } from "fastest-levenshtein";
import { readType } from "../outline/reading";
import type { Span } from "../types";

/** A word of a type string, and the word that was probably meant. */
export interface Slip extends Span {
  readonly word: string;
  readonly meant: string;
}

const slipAt = ({ 0: word, index }: RegExpMatchArray, meant: string, offset = 0): Slip => ({
  start: offset + index!,
  end: offset + index! + word.length,
  word,
  meant,
});

/** In `wehn kind=a *? int`, the parser takes `wehn` for a constant and stumbles over what follows it. */
export function misspeltWhen(source: string, errorStart: number): Slip | undefined {
  const found = [...source.matchAll(/(?<=(?:^|[:(]|\*\?)\s*)[a-z]+(?=[\s(!].*\*\?)/gi)]
    .filter(({ 0: word, index }) => index <= errorStart && word !== "when" && distance(word.toLowerCase(), "when") <= 2)
    .pop();
  return found && slipAt(found, "when");
}

/** `emial|phone` is a choice of two words. With the slip mended, every word in it would be a type. */
export function misspeltTypes(source: string): Slip[] {
  return [...source.matchAll(/[\w.]+(?:\s*\|\s*[\w.]+)+/g)].flatMap(({ 0: union, index: unionStart }) => {
    const words = [...union.matchAll(/[\w.]+/g)];
    const others = words.filter(([word]) => !isKeyword(word) && word !== "null");
    const { node } = readType(union);
    if (others.length === words.length || !node || !choicesOf(node)) return [];
    const slips = others.flatMap((match) => {
      const meant = readType(match[0]).error?.suggestions.find(isKeyword);
      return meant ? slipAt(match, meant, unionStart) : [];
    });
    return slips.length === others.length ? slips : [];
  });
}
