import ts from "typescript";
import { Literal } from "../outline/literal";
import type { Entry, Outline } from "../outline/outline";
import { groupShape, mergedShape, valueShape, type Shape } from "../outline/shapes";
import type { Span } from "../types";
import { initializerOf, memberOf, nameOf, type Bindings } from "./bindings";
import { once } from "./once";

/** Makes the shape of a call, if it is one that gives a schema. */
export type CallReader = (finder: ShapeFinder, call: ts.CallExpression) => Shape | undefined;

const wordValues = new Map([
  [ts.SyntaxKind.TrueKeyword, true],
  [ts.SyntaxKind.FalseKeyword, false],
  [ts.SyntaxKind.NullKeyword, null],
]);

/** Turns expressions into shapes. Each is read once, however many schemas use it. */
export class ShapeFinder {
  private readonly known = new Map<ts.Node, Shape | undefined>();

  constructor(
    readonly bindings: Bindings,
    readonly outline: Outline,
    private readonly readCall: CallReader,
  ) {}

  /** The shape of an expression that stands where a definition belongs. */
  definition(node: ts.Expression | undefined): Shape {
    if (!node) return valueShape();
    const value = this.bindings.valueOf(node);
    return this.schema(value) ?? this.readOnce(value, () => this.readDefinition(value)) ?? valueShape();
  }

  /** The shape of an expression that stands anywhere, if it is a schema. Its strings may be just strings. */
  schema(node: ts.Expression): Shape | undefined {
    const value = this.bindings.valueOf(node);
    const member = memberOf(value);
    if (member?.name === "?") return this.readOnce(value, () => this.schema(member.owner));
    return ts.isCallExpression(value) ? this.readOnce(value, () => this.readCall(this, value)) : undefined;
  }

  /** The string that `node` is, if its whole text is written there. */
  literalOf(node: ts.Expression): Literal | undefined {
    const { file } = this.bindings;
    const raw = ts.isTaggedTemplateExpression(node) && node.tag.getText(file) === "String.raw";
    const string = raw ? node.template : node;
    return ts.isStringLiteralLike(string) ? new Literal(string.getText(file), string.getStart(file), raw) : undefined;
  }

  /** The number, boolean or `null` that `node` is. */
  scalarOf(node: ts.Expression): number | boolean | null | undefined {
    if (ts.isNumericLiteral(node)) return +node.text;
    const isNegative = ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.MinusToken;
    return isNegative && ts.isNumericLiteral(node.operand) ? -node.operand.text : wordValues.get(node.kind);
  }

  spanOf(node: ts.Node): Span {
    return { start: node.getStart(this.bindings.file), end: node.end };
  }

  private readOnce(node: ts.Node, read: () => Shape | undefined): Shape | undefined {
    return once(this.known, node, undefined, read);
  }

  private readDefinition(node: ts.Expression): Shape | undefined {
    if (ts.isObjectLiteralExpression(node)) return this.readObject(node);
    if (ts.isConditionalExpression(node))
      return groupShape("either", [this.definition(node.whenTrue), this.definition(node.whenFalse)]);
    if (ts.isArrayLiteralExpression(node)) {
      const items = node.elements.map((item) => this.definition(item));
      const isCounted = !node.elements.some(ts.isSpreadElement);
      return isCounted ? this.outline.addArray(this.spanOf(node), items) : groupShape("array", items);
    }
    const literal = this.literalOf(node);
    if (literal) return this.outline.addType(literal);
    const scalar = this.scalarOf(node);
    return scalar === undefined ? undefined : this.outline.addStray(this.spanOf(node), scalar);
  }

  private readObject(node: ts.ObjectLiteralExpression): Shape {
    const [flag, wrapped] = ["optional", "schema"].map((name) => this.bindings.propertyOf(node, name));
    if (flag && wrapped && this.scalarOf(this.bindings.valueOf(flag)) === true) return this.definition(wrapped);

    const parts: Shape[] = [];
    let entries: Entry[] = [];
    for (const property of node.properties) {
      const name = nameOf(property.name);
      const shape = this.definition(ts.isSpreadAssignment(property) ? property.expression : initializerOf(property));
      if (name !== undefined) entries.push({ name, key: this.spanOf(property.name!), shape });
      else {
        parts.push(this.outline.addObject(entries), ts.isSpreadAssignment(property) ? shape : valueShape());
        entries = [];
      }
    }
    const rest = this.outline.addObject(entries);
    return parts.length ? mergedShape([...parts, rest]) : rest;
  }
}
