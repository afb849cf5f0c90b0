import type { Node } from "../tree/nodes";
import { unionOf } from "../tree/walk";
import { isKeyword, keywords, reservedWords, typeWords } from "./keywords";
import { valueOfWord } from "./parseConstant";
import type { Scanner } from "./scanner";

/** A bare word, whose meaning depends on what stands beside it. */
export interface Word {
  readonly word: string;
  readonly start: number;
}

/** A member of a union: a type, a quoted or `=` value, or a bare word. */
export type Member = Word | { readonly node: Node; readonly isType: boolean };

/** Whether `word` is `target` with one letter dropped, two neighbours swapped, or in another case. */
export function nearMiss(word: string, target: string): boolean {
  let at = 0;
  while (at < word.length && word[at] === target[at]) at++;
  return (
    word.toLowerCase() === target.toLowerCase() ||
    word.slice(at) === target.slice(at + 1) ||
    word.slice(at) === `${target[at + 1]}${target[at]}${target.slice(at + 2)}`
  );
}

/** The keywords that `word` was probably meant to be. */
export function keywordsLike(word: string): string[] {
  const names = Object.keys(keywords);
  const near = names.filter((name) => name.length > 3 && nearMiss(word, name));
  const stem = word.split(".")[0]!;
  return near.length || stem === word ? near : names.filter((name) => name.split(".")[0] === stem);
}

function meaningOf(scanner: Scanner, { word, start }: Word, asType: boolean): Node {
  const value = valueOfWord(word);
  const isType = asType && isKeyword(word);
  scanner.mark(isType ? "keyword" : typeof value === "string" ? "choice" : "constant", start, start + word.length);
  return isType ? { kind: "keyword", name: word } : { kind: "constant", value };
}

/** A word on its own: a keyword, or else that constant, unless it looks like a mistake. */
export function loneWord(scanner: Scanner, member: Word): Node {
  const { word, start } = member;
  if (!isKeyword(word)) {
    const like = keywordsLike(word);
    if (like.length || (reservedWords as readonly string[]).includes(word)) {
      scanner.fail(`"${word}" is not a type`, start, start + word.length, ...like, `=${word}`);
    }
  }
  return meaningOf(scanner, member, true);
}

/** Decides whether the bare words of a union are types or text. */
export function resolveUnion(scanner: Scanner, members: Member[]): Node {
  const first = members[0]!;
  if (members.length === 1) return "word" in first ? loneWord(scanner, first) : first.node;

  const words = members.filter(
    (member): member is Word => "word" in member && typeof valueOfWord(member.word) === "string",
  );
  const typeWord = words.find(({ word }) => (typeWords as readonly string[]).includes(word));
  const allKeywords = words.every(({ word }) => isKeyword(word));
  if (typeWord && !allKeywords) {
    const { word, start } = typeWord;
    scanner.fail(
      `Beside other words, "${word}" could be a word or the type`,
      start,
      start + word.length,
      `'${word}'`,
      `(${word})`,
    );
  }
  const besideOnlyNull = members.filter((member) => !("word" in member) || member.word !== "null").length < 2;
  const asTypes =
    allKeywords && (!!typeWord || besideOnlyNull || members.some((member) => "node" in member && member.isType));
  return unionOf(members.map((member) => ("word" in member ? meaningOf(scanner, member, asTypes) : member.node)));
}
