import { keywordCheck, Place, Run } from "@reliant/core/checks";
import { keywordDocs } from "@reliant/core/language";
import { childrenOf, isRelative, keywordOf, type KeywordNode, type Node } from "@reliant/core/tree";
import { leavesOf } from "../outline/scope";

const MOST_EXAMPLES = 3;
const LONGEST_EXAMPLE = 80;

function keywordCandidates(node: KeywordNode): unknown[] {
  const { examples } = keywordDocs[node.name];
  const { measure, format } = keywordOf(node)!;
  if (measure !== "length") return [...examples, node.min, node.max, node.step];
  const length = Math.min(Number(node.min ?? node.max ?? 0), LONGEST_EXAMPLE);
  return length && !format ? [...examples, "".padEnd(length, "abcdefghij")] : [...examples];
}

/** Asks the keyword's own check alone, which keeps the rest of the engine out of the editor's bundle. */
function passes(node: KeywordNode, value: unknown): boolean {
  const run = new Run({});
  new Place(node, { compile: (place) => keywordCheck(place as Place<KeywordNode>), resolved: new WeakMap() }).check(
    value,
    run,
  );
  return !run.failures;
}

function valuesOf(node: Node): unknown[] {
  if (node.kind === "keyword") return keywordCandidates(node).filter((value) => passes(node, value));
  if (node.kind === "constant") return [node.value];
  if (node.kind !== "array" && node.kind !== "record") return [];
  const [item] = examplesOf(node.item);
  if (item === undefined || (node.kind === "array" && node.max === 0)) return [];
  if (node.kind === "array") return [Array(Math.min(Number(node.min) || 1, LONGEST_EXAMPLE)).fill(item)];
  return examplesOf(node.key).map((key) => ({ [`${key}`]: item }));
}

/** A pattern is the user's code and may never finish; and what the clock or another field allows is not known here. */
const cannotBeTried = (node: Node): boolean =>
  (node.kind === "keyword" && !!node.pattern) ||
  isRelative(node) ||
  (node.kind === "record" && cannotBeTried(node.key)) ||
  childrenOf(node).some(cannotBeTried);

/** A few short values that pass. */
export function examplesOf(node: Node): unknown[] {
  const passing = leavesOf(node)
    .filter((leaf) => !cannotBeTried(leaf))
    .flatMap((leaf) =>
      valuesOf(leaf).filter((value) => value !== undefined && JSON.stringify(value).length <= LONGEST_EXAMPLE),
    );
  return [...new Set(passing)].slice(0, MOST_EXAMPLES);
}
