import type { Place } from "../checks/model";
import { multipleTest } from "../formats/steps";
import { keywordOf } from "../language/keywords";
import { lowerLimit, upperLimit } from "../language/parseBounds";
import type { KeywordNode } from "../tree/nodes";
import { isRelative } from "../tree/references";
import { choicesOf } from "../tree/walk";
import { isContainer } from "../values/objects";
import { fitsLength } from "../values/textLength";
import type { Program } from "./program";

/** The comparisons that keep `subject` inside a node's bounds. */
export function boundsTests(node: Parameters<typeof lowerLimit>[0], subject: string): string[] {
  return [
    ...(node.min === undefined ? [] : [`${subject} >= ${+lowerLimit(node)}`]),
    ...(node.max === undefined ? [] : [`${subject} <= ${+upperLimit(node)}`]),
  ];
}

function keywordTests(program: Program, node: KeywordNode, value: string): string[] | undefined {
  const { type, measure, format, whole, sign, trims } = keywordOf(node)!;
  if (trims || isRelative(node)) return undefined;
  const bounded = (node.min ?? node.max) !== undefined;
  const isRightType =
    type === "number" ? `Number.${whole ? "isSafeInteger" : "isFinite"}(${value})` : `typeof ${value} === "${type}"`;
  const tests = [isRightType];
  if (type === "any" || type === "unknown") return [`${value} !== undefined`];
  if (type === "number") {
    tests.push(...boundsTests(node, value));
    if (sign) tests.push(`${value} ${sign > 0 ? ">" : "<"} 0`);
    if (node.step) tests.push(`${program.refer(multipleTest(node.step))}(${value})`);
  } else if (type === "string" && (!bounded || measure === "length")) {
    const min = Math.max(0, lowerLimit(node));
    const max = +upperLimit(node);
    const surely = `${value}.length >= ${Math.max(min, 2 * min - 1)} && ${value}.length <= ${max}`;
    if (bounded) tests.push(`(${surely} || ${program.refer(fitsLength)}(${value}, ${min}, ${max}))`);
    if (format) tests.push(`${program.refer(format)}(${value})`);
    if (node.pattern) tests.push(`${program.refer(node.pattern)}.test(${value})`);
  } else if (type !== "boolean") return undefined;
  return node.nonEmpty ? [...tests, value] : tests;
}

/**
 * An expression that is true exactly when `value`, if present, passes and is its own output.
 * There is none for a place that converts, copies, has rules or reads more than its value.
 */
export function scalarTest(program: Program, place: Place, value: string): string | undefined {
  const { node } = place;
  if (place.settings.loose || node.computed) return undefined;
  if (node.kind === "keyword") return keywordTests(program, node, value)?.join(" && ");

  const choices = choicesOf(node);
  if (choices?.some(isContainer)) return undefined;
  if (choices && choices.length > 8) return `${program.refer(new Set(choices))}.has(${value})`;
  if (choices) return choices.map((choice) => `${value} === ${program.literal(choice)}`).join(" || ");

  if (node.kind !== "union") return undefined;
  const members = place.children.map((member) =>
    member.node.rules || member.node.default !== undefined ? undefined : scalarTest(program, member, value),
  );
  return members.includes(undefined) ? undefined : members.map((test) => `(${test})`).join(" || ");
}
