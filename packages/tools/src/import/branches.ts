import type { Condition, Test } from "@reliant/core/tree";
import { fieldTest } from "../saved/checks/fieldTests";
import { Subschema } from "../saved/checks/subschema";
import { listedIn } from "./annotations";
import { flatten, type Part } from "./document";
import { anyOf, nothing, type Converter } from "./nodes";

/** References let a small document spell a vast tree of branches. What is left over is still enforced, by rules. */
const MAX_BRANCHES = 1000;
const MAX_TEST_PARTS = 200;

/** Schemas that an object has to pass only sometimes: a `then`, an `else`, a dependency or a member of a list. */
export interface Branch {
  readonly parts: Part[];
  /** Whenever this holds, the parts apply. It is absent where tests of single fields cannot tell. */
  readonly condition: Condition | undefined;
  /** For a member of a list that always applies: the field whose value picks it. */
  readonly tag?: string;
}

const anyValue = /* @__PURE__ */ new Subschema(() => ({ kind: "keyword", name: "unknown" }));

const isPresent = (key: string): Condition => fieldTest(key, anyValue);

function join(op: "and" | "or" | "not", parts: (Condition | undefined)[]): Condition | undefined {
  if (!parts.length || !parts.every((part): part is Condition => !!part)) return undefined;
  return parts.length === 1 && op !== "not" ? parts[0] : { op, parts };
}

/** The condition that holds exactly when an object passes `test`, if that asks only about single fields. */
function conditionOf(test: Part, converter: Converter, budget = { parts: MAX_TEST_PARTS }): Condition | undefined {
  const inner = (part: Part): Condition | undefined => conditionOf(part, converter, budget);
  const conditions = flatten([test]).flatMap((part) => {
    const {
      pointer,
      also,
      values,
      notes,
      isUnconditional,
      types,
      dependents,
      properties,
      anyOf: some,
      not,
      ...otherParts
    } = part;
    const { required = [], $schema, ...otherValues } = values;
    const asksMore = [...Object.values(otherParts), ...Object.values(otherValues), ...dependents].length > 0;
    if (asksMore || types?.includes("object") === false || budget.parts-- < 0) return [undefined];
    return [
      ...(required as string[]).map(isPresent),
      ...Array.from(properties ?? [], ([key, field]) =>
        fieldTest(key, new Subschema(() => ({ ...converter.subschemaOf(field).node, optional: true }))),
      ),
      ...(some ? [join("or", some.map(inner))] : []),
      ...(not ? [join("not", [inner(not)])] : []),
    ];
  });
  return join("and", conditions);
}

const choicesUnder = (parts: Part[], key: string): unknown[] | undefined =>
  listedIn(flatten(parts.flatMap(({ properties }) => properties?.get(key) ?? [])));

const choiceOf = (values: unknown[]): Subschema =>
  new Subschema(() => anyOf(values.map((value) => ({ kind: "constant", value }))) ?? nothing());

/** For each member of an `anyOf` or a `oneOf`, the condition under which one field's value rules out all the others. */
function tagConditions(members: Part[][]): Condition[] | undefined {
  for (const key of members[0]!.flatMap(({ properties }) => [...(properties?.keys() ?? [])])) {
    const choices = members.map((parts) => choicesUnder(parts, key));
    if (!choices.every((own): own is unknown[] => !!own)) continue;
    const all = choices.flat();
    if (all.some((choice) => typeof choice === "object" && choice) || new Set(all).size < all.length) continue;
    return choices.map((own) => fieldTest(key, choiceOf(own)));
  }
}

/** The branches directly in `part`, but for the lists that a union has `settled`. */
function branchesIn(part: Part, converter: Converter, settled: Part[][]): Branch[] {
  const holds = part.if && conditionOf(part.if, converter);
  const lists = [part.anyOf, part.oneOf].flatMap((list) => (list && !settled.includes(list) ? [list] : []));
  return [
    ...(part.if && part.then ? [{ parts: flatten([part.then]), condition: holds }] : []),
    ...(part.if && part.else ? [{ parts: flatten([part.else]), condition: join("not", [holds]) }] : []),
    ...part.dependents.map(([key, dependent]) => ({ parts: flatten([dependent]), condition: isPresent(key) })),
    ...lists.flatMap((list) => {
      const members = list.map((member) => flatten([member]));
      const conditions = tagConditions(members);
      const tag = conditions && `${(conditions[0] as Test).path[0]}`;
      return members.map((parts, index) => ({ parts, condition: conditions?.[index], tag }));
    }),
  ];
}

/** Every branch of an object that must pass `parts`, and the branches in those. */
export function branchesOf(parts: Part[], converter: Converter, settled: Part[][]): Branch[] {
  const branches = parts.flatMap((part) => branchesIn(part, converter, settled));
  // The list grows as it is walked.
  for (const outer of branches) {
    if (branches.length > MAX_BRANCHES) break;
    for (const inner of outer.parts.flatMap((part) => branchesIn(part, converter, [])))
      branches.push({ parts: inner.parts, condition: join("and", [outer.condition, inner.condition]) });
  }
  return branches;
}
