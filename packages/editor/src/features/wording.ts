import type { conditionMethods } from "@reliant/core/language";
import {
  keywordOf,
  writtenBounds,
  type Bounds,
  type Condition,
  type Node,
  type Test,
  type Measure,
  type TestName,
} from "@reliant/core/tree";
import { joinPath } from "@reliant/core/values";

/** What each `$method` asks of a value. */
export const methodDocs: Record<keyof typeof conditionMethods, string> = {
  exists: "Neither missing nor null.",
  notExists: "Missing or null.",
  empty: "Missing, null, blank text, [] or {}.",
  null: "Exactly null.",
  contains: "Text that holds this text, or an array that holds this item.",
  notContains: "Neither text that holds this text, nor an array that holds this item.",
  startsWith: "Text that starts with this.",
  endsWith: "Text that ends with this.",
  between: "A number, a date or a time from the first value to the second, both included.",
  in: "Equal to one of these values.",
  notIn: "Equal to none of these values.",
};

const verbs: Record<TestName, [holds: string, fails: string]> = {
  truthy: ["is truthy", "is falsy"],
  in: ["is", "is not"],
  ">": ["is above", "is not above"],
  ">=": ["is at least", "is not at least"],
  "<": ["is below", "is not below"],
  "<=": ["is at most", "is not at most"],
  between: ["is between", "is not between"],
  exists: ["is given", "is missing or null"],
  empty: ["is empty", "is not empty"],
  null: ["is null", "is not null"],
  contains: ["contains", "does not contain"],
  startsWith: ["starts with", "does not start with"],
  endsWith: ["ends with", "does not end with"],
  matches: ["matches", "does not match"],
  predicate: ["passes its test", "fails its test"],
};

function describeTest({ op, path, literals, pattern }: Test, negated: boolean): string {
  const values = literals.map((text) =>
    /^(?:true|false|null|-?\d[\d.:TZ-]*)$/.test(text) ? text : JSON.stringify(text),
  );
  const operand =
    op === "in" && values.length > 1 ? `one of ${values.join(", ")}` : (pattern?.toString() ?? values.join(" and "));
  return `${joinPath(path)} ${verbs[op][+negated]} ${operand}`.trimEnd();
}

/** A condition in plain words. A negation goes down to the tests, since "not (…)" reads badly. */
function describeCondition(condition: Condition, negated = false, inside = false): string {
  if (!("parts" in condition)) return describeTest(condition, negated);
  if (condition.op === "not") return describeCondition(condition.parts[0]!, !negated, inside);
  const text = condition.parts
    .map((part) => describeCondition(part, negated, true))
    .join((condition.op === "and") !== negated ? " and " : " or ");
  return inside ? `(${text})` : text;
}

/** Inclusive bounds in plain words; `""` for none. */
export function describeBounds(bounds: Bounds, measure: Measure | undefined): string {
  const { min, max } = writtenBounds(bounds);
  if ((min ?? max) === undefined) return "";
  const noun = { length: "character", count: "item", size: "byte" }[measure as string];
  const unit = noun ? ` ${noun}${(max ?? min) === 1 ? "" : "s"}` : "";
  const isMoment = measure === "date" || measure === "time";
  if (max === undefined) return isMoment ? `${min} or later` : `at least ${min}${unit}`;
  if (min === undefined) return isMoment ? `${max} or earlier` : `at most ${max}${unit}`;
  return min === max ? `exactly ${min}${unit}` : `${min} to ${max}${unit}`;
}

function withLimits(name: string, ...limits: (string | false | undefined)[]): string {
  const stated = limits.filter(Boolean);
  return stated.length ? `${name} (${stated.join(", ")})` : name;
}

function describeBare(node: Node): string {
  switch (node.kind) {
    case "keyword": {
      const { type, measure } = keywordOf(node)!;
      const filled = { boolean: "must be true", number: "not 0" }[type as string] ?? "not empty";
      const pattern = node.pattern && `matching ${node.pattern}`;
      const step = !!node.step && `a multiple of ${node.step}`;
      const equals = node.equals && `the same as ${joinPath(node.equals)}`;
      return withLimits(node.name, describeBounds(node, measure), step, equals, pattern, node.nonEmpty && filled);
    }
    case "constant":
      return JSON.stringify(node.value);
    case "union":
      return node.members.map(describeType).join(" or ");
    case "array":
      return `${withLimits("an array", describeBounds(node, "count"), node.nonEmpty && "not empty")} in which each item is ${describeType(node.item)}`;
    case "record":
      return `an object in which each key is ${describeType(node.key)} and each value is ${describeType(node.item)}`;
    case "function":
      return "a function, whose arguments and result are checked on each call";
    default:
      return "what its condition chooses";
  }
}

function describeType(node: Node): string {
  const text = describeBare(node);
  const isList = node.kind === "array" || node.kind === "record";
  const extras = [node.nullable && text !== "null" && "null", node.optional && "missing"].filter(Boolean);
  return [text, ...extras].join(isList ? "; or " : " or ");
}

function describeBranch(node: Node | undefined): string {
  if (!node) return "the field is inactive, and left out";
  const isFixed = node.kind === "constant" && !node.nullable;
  return isFixed ? `the field is inactive, and ${describeType(node)}` : describeType(node);
}

/** What a type string accepts, in a sentence; for a conditional field, in a sentence for each branch. */
export function describe(node: Node, premises: readonly string[] = []): string[] {
  if (node.message)
    return [...describe({ ...node, message: undefined }), `Its message is ${JSON.stringify(node.message)}.`];
  if (node.kind !== "when") return [`Accepts ${describeType(node)}.`];
  const { condition, whenTrue, whenFalse } = node;
  const branch = (outcome: Node | undefined, negated: boolean): string[] => {
    const all = [...premises, describeCondition(condition, negated, premises.length > 0 || outcome?.kind === "when")];
    if (outcome?.kind === "when") return describe(outcome, all);
    return [`${negated && !premises.length ? "Otherwise" : `When ${all.join(" and ")}`}: ${describeBranch(outcome)}.`];
  };
  return [...branch(whenTrue, false), ...branch(whenFalse, true)];
}
