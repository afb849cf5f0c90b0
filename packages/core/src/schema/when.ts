import { not } from "../language/parseCondition";
import { parseDefinition } from "../language/parseDefinition";
import { stateless } from "../language/parsePattern";
import { SchemaError } from "../messages/errors";
import { TREE, type Condition, type Test, type WhenNode } from "../tree/nodes";
import type { Checked, Conditional } from "../types/definition";
import type { Key } from "../values/objects";
import { splitPath } from "../values/paths";

type Literal = string | number | boolean | null | Date;

/** A conditional field with both its branches. */
export interface WhenComplete<Then, Else, Test = unknown> extends Conditional<Then, Else, Test> {
  /** The field itself. Calling this is optional. */
  build(): Conditional<Then, Else, Test>;
}

/** A conditional field that has its first branch, and can be used as it is. */
export interface WhenThen<Then, Test = unknown> extends WhenComplete<Then, undefined, Test> {
  /** The definition that applies when the condition does not hold. */
  else<const Else extends Sound, Sound = Checked<Else>>(definition: Else): WhenComplete<Then, Else, Test>;
  /** The same as `else`. */
  default<const Else extends Sound, Sound = Checked<Else>>(definition: Else): WhenComplete<Then, Else, Test>;
}

/** A condition that waits for its branches. `Test` is `[path, values, negated]` where `narrow()` can follow it. */
export interface WhenCondition<Test = unknown> {
  /** The definition that applies when the condition holds. */
  then<const Then extends Sound, Sound = Checked<Then>>(definition: Then): WhenThen<Then, Test>;
}

/** The tests that a condition can make of a field. */
export interface WhenField<Path = unknown> {
  is<Value extends Literal>(value: Value): WhenCondition<[Path, [Value], false]>;
  isNot<Value extends Literal>(value: Value): WhenCondition<[Path, [Value], true]>;
  in<const Values extends readonly Literal[]>(values: Values): WhenCondition<[Path, Values, false]>;
  /** Neither missing nor `null`. */
  exists(): WhenCondition;
  matches(pattern: RegExp): WhenCondition;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the builder stands outside the schema that types the field
  when(predicate: (value: any) => unknown): WhenCondition;
}

function builderOf(node: WhenNode): object {
  const otherwise = (definition: unknown): object => builderOf({ ...node, whenFalse: parseDefinition(definition) });
  const builder: object = {
    [TREE]: node,
    build: () => builder,
    ...(!node.whenFalse && { else: otherwise, default: otherwise }),
  };
  return builder;
}

function conditionOf(condition: Condition): WhenCondition {
  return {
    then: (definition: unknown) => builderOf({ kind: "when", condition, whenTrue: parseDefinition(definition) }),
  } as WhenCondition;
}

const textOf = (value: Literal): string => (value instanceof Date ? value.toISOString() : `${value}`);

/**
 * Builds conditional fields in code. Unlike a `when` string, a branch may be any definition, such as an object.
 * @example Interface({ kind: "personal|business", company: When.field("kind").is("business").then({ name: "string!" }) })
 */
export const When = {
  /** Starts a condition on the field at `path`. */
  field<Path extends string | readonly Key[]>(path: Path): WhenField<Path> {
    const base = { path: splitPath(path), literals: [] };
    if (!base.path.length) throw new SchemaError("When.field takes the path of a field");
    const among = (values: readonly Literal[]): Test => ({ ...base, op: "in", literals: values.map(textOf) });
    return {
      is: (value) => conditionOf(among([value])),
      isNot: (value) => conditionOf(not(among([value]))),
      in: (values) => conditionOf(among(values)),
      exists: () => conditionOf({ ...base, op: "exists" }),
      matches: (pattern) => conditionOf({ ...base, op: "matches", pattern: stateless(pattern) }),
      when: (predicate) => conditionOf({ ...base, op: "predicate", predicate }),
    };
  },
};
