import ts from "typescript";
import { keysOf } from "../outline/reading";
import { groupShape, type Shape } from "../outline/shapes";
import type { ShapeFinder } from "./shapeFinder";

/** The shapes that are `When` builders, each with the path that it tests, if the code spells that out. */
const builders = new WeakMap<Shape, readonly string[] | undefined>();

const elementsOf = (node: ts.Expression): readonly ts.Expression[] =>
  ts.isArrayLiteralExpression(node) ? node.elements : [node];

function readPath(finder: ShapeFinder, node: ts.Expression, shape: Shape): string[] | undefined {
  if (!ts.isArrayLiteralExpression(node)) {
    const literal = finder.literalOf(node);
    if (literal) finder.outline.addPath(literal, shape);
    return literal && keysOf(literal.value);
  }
  const path: string[] = [];
  for (const element of node.elements) {
    const literal = finder.literalOf(element);
    const key = literal?.value ?? finder.scalarOf(element);
    if (key === undefined) return undefined;
    if (literal) finder.outline.addKeyOrValue("key", literal, shape, [...path]);
    path.push(`${key}`);
  }
  return path;
}

/** Reads `When.field(path)`. */
export function startBuilder(finder: ShapeFinder, [path]: readonly ts.Expression[]): Shape {
  const shape = groupShape("either", []);
  builders.set(shape, path && readPath(finder, path, shape));
  return shape;
}

export const isBuilder = (shape: Shape): boolean => builders.has(shape);

/** Reads a call of one of a builder's methods. */
export function continueBuilder(finder: ShapeFinder, builder: Shape, method: string, argument?: ts.Expression): Shape {
  const path = builders.get(builder);
  if (["then", "else", "default"].includes(method)) {
    const shape = groupShape("either", [builder, finder.definition(argument)]);
    builders.set(shape, path);
    return shape;
  }
  if (path && argument && ["is", "isNot", "in"].includes(method)) {
    for (const value of elementsOf(argument)) {
      const literal = finder.literalOf(value);
      if (literal) finder.outline.addKeyOrValue("value", literal, builder, path);
    }
  }
  return builder;
}
