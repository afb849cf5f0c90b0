import { childrenOf, keywordDocs, keywordOf, schemaOf, type KeywordNode, type Node } from "@reliant/core";
import { leavesOf } from "../outline/scope";

const MOST_EXAMPLES = 3;
const LONGEST_EXAMPLE = 80;

function keywordCandidates(node: KeywordNode): unknown[] {
  const { examples } = keywordDocs[node.name];
  const { measure, format } = keywordOf(node)!;
  if (measure !== "length") return [...examples, node.min, node.max];
  const length = Math.min(Number(node.min ?? node.max ?? 0), LONGEST_EXAMPLE);
  return length && !format ? [...examples, "".padEnd(length, "abcdefghij")] : [...examples];
}

function candidatesOf(node: Node): unknown[] {
  if (node.kind === "keyword") return keywordCandidates(node);
  if (node.kind === "constant") return [node.value];
  if (node.kind !== "array" && node.kind !== "record") return [];
  const [item] = examplesOf(node.item);
  if (item === undefined) return [];
  if (node.kind === "array") return [Array(Math.min(Number(node.min) || 1, LONGEST_EXAMPLE)).fill(item)];
  return examplesOf(node.key).map((key) => ({ [`${key}`]: item }));
}

const hasPattern = (node: Node): boolean =>
  (node.kind === "keyword" && !!node.pattern) ||
  (node.kind === "record" && hasPattern(node.key)) ||
  childrenOf(node).some(hasPattern);

/** A few short values that pass. A pattern is the user's code and may never finish, so a type with one has none. */
export function examplesOf(node: Node): unknown[] {
  const passing = leavesOf(node)
    .filter((leaf) => !hasPattern(leaf))
    .flatMap((leaf) =>
      candidatesOf(leaf).filter(
        (value) => value !== undefined && JSON.stringify(value).length <= LONGEST_EXAMPLE && schemaOf(leaf).is(value),
      ),
    );
  return [...new Set(passing)].slice(0, MOST_EXAMPLES);
}
