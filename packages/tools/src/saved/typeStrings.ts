import { SchemaError } from "@reliant/core";
import { parseType } from "@reliant/core/language";
import { mapChildren, printCondition, printType, type Condition, type Node, type WhenNode } from "@reliant/core/tree";
import { isData, isEqual } from "@reliant/core/values";

// The format says in the language all that the language can say. Each string is read back before it is trusted.

/** The parts of a tree that carry meaning, so that two ways to build the same one compare as equal. */
function essenceOf(part: unknown): unknown {
  if (!isData(part)) return part;
  if (Array.isArray(part)) return part.map(essenceOf);
  const said = Object.entries(part).filter(([key, value]) => {
    if (key === "value") return true;
    if (key === "options") return !isEqual(value ?? {}, {});
    return value !== undefined && value !== false && key !== "bare";
  });
  return Object.fromEntries(said.map(([key, value]) => [key, key === "value" ? value : essenceOf(value)]));
}

function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof SchemaError) return undefined;
    throw error;
  }
}

/** Gives the conditions of the `When` builder their text, so that a schema saves the same however it was made. */
function withSources(node: Node): Node {
  const text = node.kind === "when" && exactConditionOf(node);
  return text ? mapChildren({ ...node, ...readCondition(text) }, withSources) : node;
}

/** The type string that gives `given` back whole, if there is one. */
export function exactTypeOf(given: Node): string | undefined {
  const node = withSources(given);
  const text = printType(node);
  const again = text === undefined ? undefined : attempt(() => parseType(text));
  return again && isEqual(essenceOf(again), essenceOf(node), Infinity) ? text : undefined;
}

/** Reads the test of a `when`. Gives nothing for text that goes on past the test. */
export function readCondition(text: string): Pick<WhenNode, "condition" | "source"> | undefined {
  const node = parseType(`when ${text} *? any`);
  return node.kind === "when" && node.source === text.trim()
    ? { condition: node.condition, source: node.source }
    : undefined;
}

/** The grammar has no empty list, so `in([])` becomes another test that never holds. */
function withoutEmptyLists(condition: Condition): Condition {
  if ("parts" in condition) return { ...condition, parts: condition.parts.map(withoutEmptyLists) };
  if (condition.op !== "in" || condition.literals.length) return condition;
  const holds: Condition = { ...condition, op: "truthy" };
  return { op: "and", parts: [holds, { op: "not", parts: [holds] }] };
}

/** The text that gives the test of `node` back, if there is one. */
export function exactConditionOf(node: WhenNode): string | undefined {
  const condition = withoutEmptyLists(node.condition);
  return [node.source, printCondition(condition)].find(
    (text) => text && isEqual(essenceOf(attempt(() => readCondition(text))?.condition), essenceOf(condition), Infinity),
  );
}
