import type {
  Computation,
  Condition,
  KeywordNode,
  MovingBound,
  Node,
  ObjectNode,
  Rule,
  RuleContext,
} from "../tree/nodes";
import { printCondition } from "../tree/printCondition";
import { isRelative } from "../tree/references";
import { mapChildren, opens } from "../tree/walk";
import { lazyData } from "../values/lazyData";
import { readKey, type Key } from "../values/objects";

type Names = ReadonlyMap<string, string>;

const renameInPath = ([first, ...rest]: readonly Key[], names: Names): Key[] => [
  names.get(`${first}`) ?? first!,
  ...rest,
];

function renameInReferences(node: KeywordNode, names: Names): Node {
  const { movingMin, movingMax, equals } = node;
  const renamed = (bound: MovingBound): MovingBound =>
    typeof bound.from === "string" ? bound : { ...bound, from: renameInPath(bound.from, names) };
  return {
    ...node,
    ...(movingMin && { movingMin: renamed(movingMin) }),
    ...(movingMax && { movingMax: renamed(movingMax) }),
    ...(equals && { equals: renameInPath(equals, names) }),
  };
}

function renameInCondition(condition: Condition, names: Names): Condition {
  if ("parts" in condition)
    return { ...condition, parts: condition.parts.map((part) => renameInCondition(part, names)) };
  return { ...condition, path: renameInPath(condition.path, names) };
}

/** Makes the function that shows a renamed object under its old names. */
function underOldNames(names: Names): (object: unknown) => unknown {
  const oldNames = new Map([...names].map(([from, to]) => [to, from]));
  return (object) =>
    object &&
    lazyData(
      false,
      () => Object.keys(object as object).map((key) => oldNames.get(key) ?? key),
      (key) => readKey(object, names.get(key) ?? key),
    );
}

function computationWithOldNames({ compute, up }: Computation, names: Names): Computation {
  const asBefore = underOldNames(names);
  return {
    up,
    compute: ({ values, parent, context }) =>
      compute({ values: asBefore(values), parent: up === 1 ? asBefore(parent) : parent, context }),
  };
}

/** A rule was written against the old names, so it goes on seeing the renamed object under those. */
function withOldNames(rule: Rule, names: Names): Rule {
  const asBefore = underOldNames(names);
  const translate = (context: RuleContext): RuleContext => ({
    values: asBefore(context.values),
    parent: rule.up === 1 ? asBefore(context.parent) : context.parent,
    get context() {
      return context.context;
    },
    get signal() {
      return context.signal;
    },
  });
  const isAsyncSyntax = Object.prototype.toString.call(rule.check) === "[object AsyncFunction]";
  return {
    ...rule,
    async: rule.async || isAsyncSyntax,
    check: (value, context) => rule.check(rule.up ? value : asBefore(value), translate(context)),
  };
}

/** A copy of `root` with its fields renamed. Conditions, bounds and rules that read them follow. */
export function renameFields(root: ObjectNode, names: Names): Node {
  const visit = (node: Node, depth: number, inReach: Names): Node => {
    // Below an object that declares the same name, a condition means that nearer field.
    const inside =
      depth && node.kind === "object" ? new Map([...inReach].filter(([name]) => !node.fields.has(name))) : inReach;
    // A lazy schema is a schema of its own, whose rules and conditions were not written against this one.
    let result = node.kind === "lazy" ? node : mapChildren(node, (child) => visit(child, depth + +opens(node), inside));
    if (isRelative(result)) result = renameInReferences(result as KeywordNode, inReach);
    if (result.kind === "when") {
      const condition = renameInCondition(result.condition, inReach);
      result = { ...result, condition, source: printCondition(condition) };
    }
    if (result.computed?.up === depth)
      result = { ...result, computed: computationWithOldNames(result.computed, names) };
    return result.rules
      ? { ...result, rules: result.rules.map((rule) => (rule.up === depth ? withOldNames(rule, names) : rule)) }
      : result;
  };
  const renamed = visit(root, 0, names) as ObjectNode;
  return { ...renamed, fields: new Map([...renamed.fields].map(([key, field]) => [names.get(key) ?? key, field])) };
}
