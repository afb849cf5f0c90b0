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

/** The `names` that `word` may be a slip for: a near miss either way or, in a longer name, one wrong letter. */
export function namesLike(word: string, names: Iterable<string>): string[] {
  const differsOnce = (name: string): boolean =>
    name.length > 3 &&
    name.length === word.length &&
    [...name].filter((letter, at) => letter !== word[at]).length === 1;
  return [...new Set(names)].filter(
    (name) => name !== word && name.length > 2 && (nearMiss(word, name) || nearMiss(name, word) || differsOnce(name)),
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
  const node = meaningOf(scanner, member, true);
  return node.kind === "constant" && typeof node.value === "string" ? { ...node, bare: true } : node;
}

const isTextWord = (member: Member): member is Word => "word" in member && typeof valueOfWord(member.word) === "string";
const isTypeWord = ({ word }: Word): boolean => (typeWords as readonly string[]).includes(word);

/** Whether the bare words among these members are types. */
export function wordsAreTypes(members: readonly Member[]): boolean {
  if (members.some((member) => isTextWord(member) && !isKeyword(member.word))) return false;
  const besideOnlyNull = members.filter((member) => !("word" in member) || member.word !== "null").length < 2;
  return besideOnlyNull || members.some((member) => ("word" in member ? isTypeWord(member) : member.isType));
}

/** Decides whether the bare words of a union are types or text. */
export function resolveUnion(scanner: Scanner, members: Member[]): Node {
  const first = members[0]!;
  if (members.length === 1) return "word" in first ? loneWord(scanner, first) : first.node;

  const asTypes = wordsAreTypes(members);
  const typeWord = members.filter(isTextWord).find(isTypeWord);
  if (typeWord && !asTypes) {
    const { word, start } = typeWord;
    scanner.fail(
      `Beside other words, "${word}" could be a word or the type`,
      start,
      start + word.length,
      `'${word}'`,
      `(${word})`,
    );
  }
  return unionOf(members.map((member) => ("word" in member ? meaningOf(scanner, member, asTypes) : member.node)));
}
