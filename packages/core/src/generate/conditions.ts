import { compileTest } from "../checks/comparisons";
import { declarerOf } from "../checks/cycles";
import type { Place } from "../checks/model";
import type { Condition } from "../tree/nodes";
import { readPath, type Key } from "../values/objects";
import { Program } from "./program";
import { scalarTest } from "./scalars";

/** Whether a condition sees the value at `path` exactly as it came, be it valid or not. */
function isSeenAsGiven(place: Place | undefined, path: readonly Key[]): boolean {
  if (!place || place.isComputed || place.node.default !== undefined || place.settings.loose) return false;
  const [key, ...rest] = path;
  if (key === undefined) return !!scalarTest(new Program(), place, "value");
  if (place.node.kind === "array" && key === "length") return !rest.length;
  return place.node.kind === "object" && isSeenAsGiven(place.child(key), rest);
}

/**
 * A condition as an expression over the raw input, if it can do without checking other fields first.
 * `read` gives the expression for a field of an object that encloses the condition.
 */
export function conditionCode(
  program: Program,
  place: Place,
  condition: Condition,
  read: (object: Place, name: string) => string,
): string | undefined {
  if ("parts" in condition) {
    const parts = condition.parts.map((part) => conditionCode(program, place, part, read));
    if (parts.includes(undefined)) return undefined;
    return `${condition.op === "not" ? "!" : ""}(${parts.join(condition.op === "and" ? " && " : " || ")})`;
  }
  const [name, ...rest] = condition.path;
  const declarer = declarerOf(place, name!);
  if (condition.predicate || !isSeenAsGiven(declarer?.child(name!), rest)) return undefined;
  const field = read(declarer!, `${name}`);
  // A word that spells no number, date or other value can equal only that text.
  const isWord = (literal: string): boolean => /^(?!true$|false$|null$|Infinity$)[a-z]/i.test(literal);
  if (condition.op === "in" && !rest.length && condition.literals.length === 1 && isWord(condition.literals[0]!)) {
    return `${field} === ${program.literal(condition.literals[0])}`;
  }
  return `${program.refer(compileTest(condition))}(${rest.length ? `${program.refer(readPath)}(${field}, ${program.refer(rest)})` : field}, timeZone)`;
}
