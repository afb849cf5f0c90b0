import type { Key } from "../values/objects";
import { unicodePattern } from "../values/unicodePattern";
import type { Condition, Test } from "./nodes";

const plainName = /* @__PURE__ */ unicodePattern("^[\\p{L}_][\\p{L}\\p{N}_]*$");

/** A path as conditions and bounds write it. */
export const printPath = (path: readonly Key[]): string =>
  path
    .map((key, index) => (plainName().test(`${key}`) ? `${index ? "." : ""}${key}` : `[${JSON.stringify(key)}]`))
    .join("");

function printTest({ op, path, literals, pattern }: Test): string | undefined {
  const name = printPath(path);
  const values = literals.map((literal) => (/^[\w.-]+$/.test(literal) ? literal : JSON.stringify(literal))).join(",");
  if (op === "predicate" || (op === "in" && !literals.length)) return undefined;
  if (op === "truthy") return name;
  if (op === "matches") return `${name}~${pattern}`;
  if (op === "in" && literals.length === 1) return `${name}=${values}`;
  return /^[<>]/.test(op) ? name + op + values : `${name}.$${op}(${values})`;
}

/** A condition in the grammar of `when`, unless it holds a predicate. */
export function printCondition(condition: Condition): string | undefined {
  if (!("parts" in condition)) return printTest(condition);
  const parts = condition.parts.map((part) => {
    const text = printCondition(part);
    return text && (condition.op === "not" || "parts" in part) ? `(${text})` : text;
  });
  if (parts.includes(undefined)) return undefined;
  return condition.op === "not" ? `!${parts[0]}` : parts.join(condition.op === "and" ? " && " : " || ");
}
