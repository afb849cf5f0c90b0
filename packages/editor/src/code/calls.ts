import { Interface } from "@reliant/core";
import ts from "typescript";
import { deeplyMergedShape, groupShape, mergedShape, objectShape, valueShape, type Shape } from "../outline/shapes";
import { memberOf } from "./bindings";
import type { CallReader, ShapeFinder } from "./shapeFinder";
import { continueBuilder, isBuilder, startBuilder } from "./whenBuilders";

type Reader = (finder: ShapeFinder, args: readonly ts.Expression[]) => Shape;

/** A string that is a word here, not a type. */
function wordOf(finder: ShapeFinder, node: ts.Expression): unknown {
  const value = finder.bindings.valueOf(node);
  return finder.literalOf(value)?.value ?? finder.scalarOf(value);
}

const first: Reader = (finder, [definition]) => finder.definition(definition);

const merged: Reader = (finder, [a, b]) => mergedShape([finder.definition(a), finder.definition(b)]);

/** A schema that holds the definitions in its arguments, but of whose own fields nothing is known. */
const opaque: Reader = (finder, args) =>
  groupShape("either", [valueShape(), ...args.map((node) => groupShape("array", [finder.definition(node)]))]);

const union: Reader = (finder, members) =>
  groupShape(
    "either",
    members.map((member) => {
      const value = wordOf(finder, member);
      // Either side of `a ? "x" : "y"` is a word too.
      if (ts.isConditionalExpression(finder.bindings.valueOf(member))) return valueShape();
      return value === undefined ? finder.definition(member) : valueShape({ kind: "constant", value });
    }),
  );

const keepFields =
  (listed: boolean): Reader =>
  (finder, [schema, keys]) => {
    const shape = finder.definition(schema);
    const list = keys && finder.bindings.valueOf(keys);
    if (shape.kind !== "object" || !list || !ts.isArrayLiteralExpression(list)) return shape;
    const names = list.elements.map((name) => wordOf(finder, name));
    if (names.includes(undefined)) return shape;
    const kept = [...shape.fields].filter(([name]) => names.map(String).includes(name) === listed);
    return objectShape(kept, shape.open);
  };

const rename: Reader = (finder, [schema, names]) => {
  const shape = finder.definition(schema);
  if (shape.kind !== "object" || !names) return shape;
  let open = shape.open || !ts.isObjectLiteralExpression(finder.bindings.valueOf(names));
  const fields = Array.from(shape.fields, ([name, field]) => {
    const given = finder.bindings.propertyOf(names, name);
    const renamed = given ? wordOf(finder, given) : name;
    open ||= renamed === undefined;
    return [`${renamed ?? name}`, field] as const;
  });
  return objectShape(fields, open);
};

/** The exports whose arguments hold definitions. The others of `Mod` keep the fields of their first argument. */
const readers: Record<string, Reader> = {
  Interface(finder, [definition]) {
    const literal = definition && finder.literalOf(definition);
    if (!literal) return finder.definition(definition);
    finder.outline.ask(finder.spanOf(definition), () => Interface(literal.value as never));
    return valueShape();
  },
  "Make.field": first,
  "Make.union": union,
  "Make.unionOptional": union,
  "Make.tuple": opaque,
  "Make.record": opaque,
  "Make.const"(finder, [node]) {
    const value = node && wordOf(finder, node);
    return valueShape(value === undefined ? undefined : { kind: "constant", value });
  },
  "Make.lazy": (finder, [getter]) =>
    finder.definition(getter && ts.isArrowFunction(getter) && !ts.isBlock(getter.body) ? getter.body : undefined),
  "Mod.extend": merged,
  "Mod.merge": merged,
  "Mod.mergeDeep"(finder, [a, b, strategy]) {
    const [left, right] = [finder.definition(a), finder.definition(b)];
    const chosen = strategy ? wordOf(finder, strategy) : "second";
    if (chosen === "first" || chosen === "second")
      return mergedShape(chosen === "first" ? [right, left] : [left, right]);
    return deeplyMergedShape(left, right);
  },
  "Mod.pick": keepFields(true),
  "Mod.omit": keepFields(false),
  "Mod.rename": rename,
  "When.field": startBuilder,
};

/** The exports that take a schema or a plain definition first. */
const takesDefinition = /^(?:Mod\.|Docs\.|Quick\.(?:docs|typescript|openapi)$)/;

function readMethod(finder: ShapeFinder, { expression, arguments: args }: ts.CallExpression): Shape | undefined {
  const member = memberOf(expression);
  const owner = member?.name && finder.schema(member.owner);
  if (!owner) return undefined;
  if (isBuilder(owner)) return continueBuilder(finder, owner, member.name!, args[0]);
  if (member.name === "array") return groupShape("array", [owner]);
  if (member.name === "transform") return groupShape("either", [valueShape(), owner]);
  // The fields of an object stay as they are, but the type string of one value no longer tells all.
  return owner.kind === "value" ? groupShape("either", [owner]) : owner;
}

/** Reads a call of one of the package's exports, or of a method of what such a call gave. */
export const readCall: CallReader = (finder, call) => {
  const name = finder.bindings.exportOf(call.expression);
  if (name === undefined) return readMethod(finder, call);
  const reader = Object.keys(readers).includes(name) ? readers[name] : takesDefinition.test(name) ? first : undefined;
  return reader?.(finder, call.arguments);
};
