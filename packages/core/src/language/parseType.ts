import { SchemaError } from "../messages/errors";
import type { FunctionNode, KeywordNode, Node, Parameter, WhenNode } from "../tree/nodes";
import { branchesOf, choicesOf } from "../tree/walk";
import { unicodePattern } from "../values/unicodePattern";
import { isKeyword, keywordOf } from "./keywords";
import { numeral, parseBounds } from "./parseBounds";
import { parseCondition } from "./parseCondition";
import { parseJson, valueOfWord } from "./parseConstant";
import { parseReference } from "./parsePath";
import { parsePattern } from "./parsePattern";
import { Scanner, type Token } from "./scanner";
import { keywordsLike, loneWord, resolveUnion, wordsAreTypes, type Member, type Word } from "./words";

// Each step here has a twin of the same name in types/parseType.ts. One table of cases tests both.

/** What ends a bare word depends on where it stands. A colon ends a branch, unless it is that of a time or a URL. */
const wordIn = {
  field: /[^|()[\]!?]+/y,
  branch: /(?:[^|()[\]!?:]|:(?=\/\/)|(?<=\d\d):(?=\d\d))+/y,
  record: /[^|()[\]!?,<>{]+/y,
  signature: /[^|()[\]!?,<>{]+/y,
};
type Setting = keyof typeof wordIn;

const ARROW = "-->";

/** Reads a bare word. An arrow is part of it, unless what stands before the arrow `isComplete`. */
function parseWord(scanner: Scanner, setting: Setting, isComplete: (head: string) => boolean): string | undefined {
  const word = scanner.take(wordIn[setting]);
  const head = word?.includes(ARROW) && word.slice(0, word.indexOf(ARROW)).trimEnd();
  if (!head || !isComplete(head)) return word;
  scanner.position = scanner.start + head.length;
  return head;
}

/** Constants such as `=2.0`, which are text until a numeric branch turns up beside them. */
const oddNumerals = new WeakSet<Node>();

function parseConstant(scanner: Scanner, setting: Setting): Node {
  const { start } = scanner;
  const word = /["'[{]/.test(scanner.peek())
    ? undefined
    : (parseWord(scanner, setting, (head) => /^(?:null|true|false)$/.test(head)) ?? scanner.missing("a value"));
  const node: Node = { kind: "constant", value: word ? valueOfWord(word) : parseJson(scanner) };
  if (word && numeral.test(word) && isFinite(+word)) oddNumerals.add(node);
  scanner.mark("constant", start);
  return node;
}

function parseRecord(scanner: Scanner, setting: Setting): Node {
  const inner = setting === "signature" ? setting : "record";
  scanner.expect("<");
  const start = scanner.position;
  const key = parseUnion(scanner, inner);
  if (!isKeyType(key)) scanner.fail(KEY_TYPES, start);
  scanner.expect(",");
  const item = parseUnion(scanner, inner);
  scanner.expect(">");
  return { kind: "record", key, item };
}

/** Why `isKeyType` said no. */
export const KEY_TYPES = "A record's keys must be text, numbers or choices";

/** Whether a record can have keys of this type. */
export function isKeyType(node: Node): boolean {
  if (node.optional || node.nullable) return false;
  if (node.kind === "union") return node.members.every(isKeyType);
  return ["string", "number"].includes(node.kind === "constant" ? typeof node.value : `${keywordOf(node)?.type}`);
}

const parameterName = /* @__PURE__ */ unicodePattern("[\\p{L}\\p{N}_$]+", "y");

function parseSignature(scanner: Scanner): FunctionNode {
  const { start } = scanner;
  const parameters: Parameter[] = [];
  scanner.expect("(");
  scanner.expect("(");
  while (!scanner.take(")")) {
    const previous = parameters[parameters.length - 1];
    if (previous && (previous.rest || !scanner.take(","))) scanner.missing(previous.rest ? '")"' : '"," or ")"');
    const rest = !!scanner.take("...");
    const name = scanner.take(parameterName(), "parameter") ?? scanner.missing("a parameter's name");
    const from = scanner.start;
    const optional = scanner.take("?");
    scanner.expect(":");
    const type = parseUnion(scanner, "signature");
    const node = optional ? { ...type, optional: true } : type;
    if (rest && (node.kind !== "array" || node.optional || node.nullable))
      scanner.fail("A rest parameter must be an array", from);
    if (!rest && !node.optional && previous?.node.optional)
      scanner.fail("A required parameter cannot follow an optional one", from);
    parameters.push({ name, node, rest });
  }
  scanner.expect("=>", "operator");
  const promised = !!scanner.take(/Promise(?=\s*<)/y, "keyword");
  if (promised) scanner.expect("<");
  const result = scanner.take(/void(?=\s*[)>])/y, "keyword") ? undefined : parseUnion(scanner, "signature");
  if (promised) scanner.expect(">");
  scanner.expect(")");
  return { kind: "function", parameters, result, promised, source: scanner.source.slice(start, scanner.position) };
}

/** Reads a keyword's bounds, the field that it equals, and its pattern: any of them, in that order. */
function parseArguments(scanner: Scanner, { word, start }: Word): Node {
  const end = start + word.length;
  if (!isKeyword(word))
    return scanner.fail(
      `"${word}" is not a type, as in string(2,50); text with brackets needs quotes`,
      start,
      end,
      ...keywordsLike(word),
    );
  scanner.mark("keyword", start, end);
  let node: KeywordNode = { kind: "keyword", name: word };
  const { type, measure } = keywordOf(node)!;
  while (!node.pattern && scanner.take("(")) {
    if (scanner.peek() === "/") {
      node = { ...node, pattern: parsePattern(scanner, /[a-z]*(?=\s*\))/y) };
      if (type !== "string") scanner.fail(`${word} takes no pattern`);
      scanner.expect(")");
    } else if (scanner.take("=", "operator")) {
      if (!["string", "number", "boolean", "date"].includes(type) || node.equals)
        scanner.fail('"=@" suits text, numbers, booleans and dates, once');
      scanner.expect("@", "operator");
      node = { ...node, equals: parseReference(scanner) };
      scanner.expect(")");
    } else if (!measure || "max" in node || node.equals)
      scanner.fail(`${word} takes no ${measure ? "more " : ""}bounds`);
    else node = { ...node, ...parseBounds(scanner, measure) };
  }
  return node;
}

function parsePrimary(scanner: Scanner, setting: Setting, before: readonly Member[]): Member {
  const type = (node: Node): Member => ({ node, isType: true });
  if (scanner.take("(")) {
    const inner = parseUnion(scanner, setting);
    scanner.expect(")");
    return type(inner);
  }
  if (scanner.take("=")) return { node: parseConstant(scanner, setting), isType: false };
  const value = scanner.quoted();
  if (value !== undefined) {
    scanner.mark("choice");
    return { node: { kind: "constant", value }, isType: false };
  }
  if (scanner.take(/[Rr]ecord(?=\s*<)/y, "keyword")) return type(parseRecord(scanner, setting));
  if (scanner.take(/fn(?=\s*\()/y, "keyword")) return type(parseSignature(scanner));

  const isType = (head: string): boolean => isKeyword(head) && wordsAreTypes([...before, { word: head, start: 0 }]);
  const word = parseWord(scanner, setting, isType) ?? scanner.missing("a type");
  if (word === "TYPE" && setting === "signature") {
    scanner.mark("keyword");
    return type({ kind: "keyword", name: "any" });
  }
  const member = { word, start: scanner.start };
  return scanner.peek() === "(" ? type(parseArguments(scanner, member)) : member;
}

function parsePostfix(scanner: Scanner, member: Member): Member {
  if (!/[[!]/.test(scanner.peek())) return member;
  let node = "word" in member ? loneWord(scanner, member) : member.node;
  if (scanner.take("!", "operator")) {
    const emptiable =
      node.kind === "array" || ["string", "number", "boolean", "file"].includes(`${keywordOf(node)?.type}`);
    if (!emptiable || node.optional || node.nullable || (node as KeywordNode).nonEmpty) {
      scanner.fail('"!" suits text, numbers, booleans, files and arrays, once');
    }
    node = { ...(node as KeywordNode), nonEmpty: true };
  } else {
    scanner.take("[", "operator");
    scanner.expect("]", "operator");
    node = { kind: "array", item: node, ...(scanner.take("(") && parseBounds(scanner, "count")) };
  }
  return scanner.nested(() => parsePostfix(scanner, { node, isType: true }));
}

function parseUnion(scanner: Scanner, setting: Setting): Node {
  return scanner.nested(() => {
    const members: Member[] = [];
    do members.push(parsePostfix(scanner, parsePrimary(scanner, setting, members)));
    while (scanner.take("|", "operator"));
    const node = resolveUnion(scanner, members);
    return scanner.take("?", "operator") ? { ...node, optional: true } : node;
  });
}

const isNumeric = (node: Node): boolean =>
  keywordOf(node)?.type === "number" || !!choicesOf(node)?.every((value) => typeof value === "number");

function asNumbers(node: Node): Node {
  if (node.kind === "when")
    return { ...node, whenTrue: asNumbers(node.whenTrue), whenFalse: node.whenFalse && asNumbers(node.whenFalse) };
  return node.kind === "constant" && oddNumerals.has(node) ? { ...node, value: Number(node.value) + 0 } : node;
}

function parseWhen(scanner: Scanner): WhenNode {
  const start = scanner.position;
  const condition = parseCondition(scanner);
  const source = scanner.source.slice(start, scanner.position).trim();
  if (!scanner.take("*?", "control")) scanner.missing('"*?", as in when a=1 && b.$in(x,y) *? int : string');
  const whenTrue = parseField(scanner, "branch");
  const whenFalse = scanner.take(":", "control") ? parseField(scanner, "branch") : undefined;
  // Taken as a part of the message, a second branch would be lost without a word.
  if (!whenFalse && /^-->[^]*\s:\s/.test(scanner.source.slice(scanner.position)))
    scanner.fail("A message ends the string: put it after the last branch", scanner.position, scanner.source.length);
  return { kind: "when", condition, source, whenTrue, whenFalse };
}

function parseField(scanner: Scanner, setting: Setting): Node {
  if (scanner.take(/when(?=[\s(!])(?!\s*(\||$))/y, "control")) return scanner.nested(() => parseWhen(scanner));
  if (!scanner.take(/\((?=\s*when[\s(!])/y)) return parseUnion(scanner, setting);
  const inner = scanner.nested(() => parseField(scanner, setting));
  scanner.expect(")");
  return inner;
}

/** Reads `--> message`, if it comes next. The message is all the rest, whatever that holds. */
function parseMessage(scanner: Scanner): string | undefined {
  return scanner.take(ARROW, "control") && (scanner.take(/[^]+/y, "message") ?? scanner.missing("a message"));
}

/**
 * Parses one type string, or throws a `SchemaError` with the offsets of the mistake.
 * `onToken` hears of each span that was understood, also before a mistake, in no fixed order.
 */
export function parseType(source: string, onToken?: (token: Token) => void): Node {
  if (source.length > 100_000) throw new SchemaError("A type string may have 100,000 characters at most");
  const scanner = new Scanner(source, onToken);
  const node = parseField(scanner, "field");
  const message = parseMessage(scanner);
  const extra = scanner.peek();
  if (extra) {
    const hint =
      node.kind !== "when" && source.includes(" *? ")
        ? 'a condition starts with "when"'
        : /[[(|!]/.test(extra)
          ? 'the order is bounds, "!", "[]", "|" and "?"'
          : "put text that holds it in quotes";
    scanner.fail(`Unexpected "${extra}": ${hint}`, scanner.position, source.length);
  }
  const typed = node.kind === "when" && branchesOf(node).some(isNumeric) ? asNumbers(node) : node;
  return message ? { ...typed, message } : typed;
}
