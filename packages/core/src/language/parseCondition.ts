import { isTime, momentOf } from "../formats/dates";
import type { Condition, Test, TestName } from "../tree/nodes";
import { hasOwn, type Key } from "../values/objects";
import { hasNextStep, parseStep } from "./parsePath";
import { parsePattern } from "./parsePattern";
import type { Scanner } from "./scanner";
import { nearMiss } from "./words";

/** Each `$method` and how many arguments it takes; -1 is one or more. `$notX` is the negation of `$x`. */
export const conditionMethods = {
  exists: 0,
  notExists: 0,
  empty: 0,
  null: 0,
  contains: 1,
  notContains: 1,
  startsWith: 1,
  endsWith: 1,
  between: 2,
  in: -1,
  notIn: -1,
};

/** The opposite of `condition`. */
export const not = (condition: Condition): Condition => ({ op: "not", parts: [condition] });

const name = /[^\s.[\]()=!<>~&|*?:,"']+/y;
const methodCall = /\$\w*(?=\s*\()|\$(?:exists|empty|null|notExists)\b/y;

function parseLiteral(scanner: Scanner, bare: RegExp, ordered: boolean): string {
  const text = scanner.quoted() ?? scanner.take(bare) ?? scanner.missing("a value");
  scanner.mark("literal");
  if (ordered && (!text.trim() || isNaN(+text)) && !isTime(text) && isNaN(momentOf(text))) {
    scanner.fail(
      "Only a number, a date or a time can be compared; to compare two fields, use a rule or a bound such as int(@min,)",
    );
  }
  return text;
}

function parseMethod(scanner: Scanner, path: Key[], method: string): Condition {
  const { start, position } = scanner;
  if (!hasOwn(conditionMethods, method)) {
    const known = Object.keys(conditionMethods);
    const near = known.filter((candidate) => nearMiss(method, candidate));
    scanner.fail(
      `"$${method}" is not a method`,
      start,
      position,
      ...(near.length ? near : known).map((text) => `$${text}`),
    );
  }
  const literals: string[] = [];
  scanner.expect("(");
  while (!scanner.take(")")) {
    if (literals.length && !scanner.take(",")) scanner.missing('"," or ")"');
    literals.push(parseLiteral(scanner, /(?:(?!\*\?)[^,()])+/y, method === "between"));
  }
  const count = conditionMethods[method as keyof typeof conditionMethods];
  if (count < 0 ? !literals.length : literals.length !== count) {
    scanner.fail(`$${method} takes ${count < 0 ? "one or more" : count} value${count === 1 ? "" : "s"}`, start);
  }
  const negated = method.startsWith("not");
  const test: Test = { op: (negated ? method.slice(3).toLowerCase() : method) as TestName, path, literals };
  return negated ? not(test) : test;
}

function parseTest(scanner: Scanner): Condition {
  const path: Key[] = [];
  do {
    const method = path.length > 0 && scanner.take(methodCall, "method");
    if (method) return parseMethod(scanner, path, method.slice(1));
    const isName = scanner.peek() !== "[";
    parseStep(scanner, path, name);
    const { start, position } = scanner;
    if (isName && scanner.peek() === "(") scanner.fail("A method starts with .$", start, position, `$${path.pop()}`);
  } while (hasNextStep(scanner));

  const operator = scanner.take(/[!=]={0,2}~?|[<>]=?|~/y, "operator");
  if (!operator) return { op: "truthy", path, literals: [] };
  if (!/^(==?|![=~]|[<>~]|[<>]=)$/.test(operator))
    scanner.fail(`"${operator}" is not a comparison`, undefined, undefined, operator[0] === "!" ? "!=" : "=");
  const ordered = /[<>]/.test(operator);
  const searches = operator.endsWith("~");
  const test: Test =
    searches && scanner.peek() === "/"
      ? { op: "matches", path, literals: [], pattern: parsePattern(scanner, /[a-z]*(?=\s*(?:\*\?|&&|\|\||\)|$))/y) }
      : {
          op: ordered ? (operator as TestName) : searches ? "contains" : "in",
          path,
          literals: [parseLiteral(scanner, /(?:(?!\*\?)[^()&|=<>])+/y, ordered)],
        };
  return operator[0] === "!" ? not(test) : test;
}

function parseOperand(scanner: Scanner): Condition {
  if (scanner.take("!", "operator")) return not(scanner.nested(() => parseOperand(scanner)));
  if (!scanner.take("(")) return parseTest(scanner);
  const inner = scanner.nested(() => parseCondition(scanner));
  scanner.expect(")");
  return inner;
}

/** Reads a condition, in which `&&` binds tighter than `||`. */
export function parseCondition(scanner: Scanner, op: "or" | "and" = "or"): Condition {
  const parts: Condition[] = [];
  do parts.push(op === "or" ? parseCondition(scanner, "and") : parseOperand(scanner));
  while (scanner.take(op === "or" ? "||" : "&&", "operator"));
  return parts.length > 1 ? { op, parts } : parts[0]!;
}
