import { compileTest } from "@reliant/core/checks";
import { keywordOf, type Node, type Test } from "@reliant/core/tree";
import { escapePattern } from "../patterns/tokens";
import { all, among, any, not, type Draft } from "./logic";
import { exactly, matching, UNKNOWN, type Estimate, type Mode } from "./scalars";

// Input that is invalid fails whatever a condition makes of it. So a test only has to be right about valid values.

const numberIn = (literal = ""): number => (literal.trim() ? +literal : NaN);

/** Whether a literal could be a date or a time, which compare as moments. */
const isMoment = (literal: string): boolean => /^\d{4}-\d\d-\d\d|^\d\d:\d\d/.test(literal);

/** Whether the text of some number could hold `literal`. */
const fitsInNumeral = (literal: string): boolean => /^[\de.+-]*$/.test(literal);

/** A test's answer for each of a few values. */
function testChoices(test: Test, choices: unknown[]): Estimate {
  const holds = compileTest(test);
  const passing = choices.filter((choice) => holds(choice));
  return exactly(passing.length === choices.length || among(passing));
}

/** A test's answer for any number. */
function testNumber({ op, literals }: Test): Estimate {
  const type = "number";
  const [first = NaN, second = NaN] = literals.map(numberIn);
  const bound = (keyword: string, limit: number, isLower: boolean): Draft =>
    isFinite(limit) ? { type, [keyword]: limit } : limit === (isLower ? -Infinity : Infinity);
  switch (op) {
    case "in":
      return exactly(among(literals.map(numberIn).filter(isFinite)));
    case ">":
    case ">=":
      return exactly(bound(op === ">" ? "exclusiveMinimum" : "minimum", first, true));
    case "<":
    case "<=":
      return exactly(bound(op === "<" ? "exclusiveMaximum" : "maximum", first, false));
    case "between":
      return exactly(all(bound("minimum", first, true), bound("maximum", second, false)));
    case "truthy":
      return exactly(not({ const: 0 }));
    case "contains":
    case "startsWith":
    case "endsWith":
      return fitsInNumeral(literals[0]!) ? UNKNOWN : exactly(false);
    default:
      return op === "matches" ? UNKNOWN : exactly(op === "exists");
  }
}

function testText({ op, literals, pattern }: Test, mode: Mode): Estimate {
  const type = "string";
  const escaped = escapePattern(literals[0] ?? "");
  switch (op) {
    case "in":
      return exactly(among(literals));
    case "truthy":
      return exactly({ type, minLength: 1 });
    case "empty":
      return exactly({ type, pattern: "^\\s*$" });
    case "contains":
    case "startsWith":
    case "endsWith":
      return exactly({ type, pattern: `${op === "startsWith" ? "^" : ""}${escaped}${op === "endsWith" ? "$" : ""}` });
    case "matches":
      return matching(pattern!, mode);
    case "exists":
    case "null":
      return exactly(op === "exists");
    default:
      return literals.every(isMoment) ? UNKNOWN : exactly(false);
  }
}

/** A test's answer for a value that is unchecked, and so may be of any type. */
function testAnything(test: Test, mode: Mode): Estimate {
  const byType: [string, Estimate][] = [
    ["string", testText(test, mode)],
    ["number", testNumber(test)],
    ["boolean", testChoices(test, [true, false])],
    ["null", testChoices(test, [null])],
    ["object", testObject(test)],
    ["array", test.op === "contains" ? UNKNOWN : testArray(test)],
  ];
  const side = (name: keyof Estimate): Draft => any(...byType.map(([type, answer]) => all({ type }, answer[name])));
  return { surely: side("surely"), maybe: side("maybe") };
}

const alwaysHolds = ({ op }: Test): Estimate => exactly(op === "exists" || op === "truthy");

const testObject = (test: Test): Estimate =>
  test.op === "empty" ? exactly({ type: "object", maxProperties: 0 }) : alwaysHolds(test);

const testArray = (test: Test): Estimate =>
  test.op === "empty" ? exactly({ type: "array", maxItems: 0 }) : alwaysHolds(test);

/** A test's answer for a valid value of `node` that is neither missing nor `null`, and that is no list to search. */
export function testValue(node: Node, test: Test, mode: Mode): Estimate {
  switch (keywordOf(node)?.type ?? node.kind) {
    case "string":
      return testText(test, mode);
    case "number":
      return testNumber(test);
    case "boolean":
      return testChoices(test, [true, false]);
    case "null":
      return testChoices(test, [null]);
    case "date":
      return test.literals.some(isMoment) ? UNKNOWN : alwaysHolds(test);
    case "array":
      return testArray(test);
    case "object":
    case "record":
    case "tuple":
      // Defaults add keys and conditions take them away, so only an unchecked object is as empty as its input.
      if (test.op !== "empty" || node.kind === "keyword" || isPlainRecord(node)) return testObject(test);
      return UNKNOWN;
    case "any":
    case "unknown":
      return testAnything(test, mode);
    default:
      return UNKNOWN;
  }
}

const isPlainRecord = (node: Node): boolean => node.kind === "record" && node.item.kind === "keyword";

/** The lengths at which a test of `length` holds, as a schema with these two keywords. */
export function testLength(test: Test, type: string, minimum: string, maximum: string): Estimate {
  const holds = compileTest(test);
  if (testNumber(test) === UNKNOWN) return UNKNOWN;
  // The answer can only change at a literal, or just after one.
  const edges = [0, ...test.literals.map(numberIn)].flatMap((edge) => [Math.floor(edge), Math.floor(edge) + 1]);
  const starts = [...new Set(edges.filter((edge) => edge >= 0 && Number.isSafeInteger(edge)))]
    .sort((a, b) => a - b)
    .filter((start) => !start || holds(start) !== holds(start - 1));
  const ranges = starts.map((start, index): Draft => {
    const next = starts[index + 1];
    if (!holds(start) || (!start && !next)) return holds(start);
    return { type, ...(start && { [minimum]: start }), ...(next && { [maximum]: next - 1 }) };
  });
  return exactly(any(...ranges));
}
