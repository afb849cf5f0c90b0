import { parseKey } from "@reliant/core/language";
import { writeKey, type Key } from "@reliant/core/values";
import { nameIn, withoutTypes, type Syntax } from "./syntax";

/** The value of an expression, in which `standIn` has answered for each piece that is known only at run time. */
export function valueOf(expression: Syntax, standIn: (piece: Syntax) => unknown): unknown {
  const node = withoutTypes(expression);
  switch (node.type) {
    case "StringLiteral":
    case "NumericLiteral":
    case "BooleanLiteral":
      return node.value;
    case "TemplateLiteral":
      return node.expressions.length ? standIn(node) : node.quasis[0]!.value.cooked;
    case "ArrayExpression":
      return node.elements.every((row) => row && row.type !== "SpreadElement")
        ? node.elements.map((row) => valueOf(row!, standIn))
        : standIn(node);
    case "ObjectExpression": {
      const object = {};
      for (const property of node.properties) {
        const key = keyOf(property);
        if (key === undefined || property.type !== "ObjectProperty") standIn(property);
        else writeKey(object, key, valueOf(property.value, standIn));
      }
      return object;
    }
  }
  return standIn(node);
}

/** The key of a plain property. In a literal, `__proto__` sets the prototype, and is no key. */
function keyOf(property: Syntax): string | undefined {
  if (property.type !== "ObjectProperty" || property.computed) return undefined;
  const key = nameIn(property.key);
  return key === "__proto__" ? undefined : key;
}

/** The piece of a definition that declares the field at `path`, or the nearest one around it. */
export function pieceAt(definition: Syntax, [key, ...rest]: readonly Key[]): Syntax {
  const node = withoutTypes(definition);
  if (key === "*" && node.type === "ArrayExpression" && node.elements[0]) return pieceAt(node.elements[0], rest);
  if (key === undefined || node.type !== "ObjectExpression") return node;
  const property = node.properties.find((one) => parseKey(keyOf(one) ?? "")[0] === key);
  return property?.type === "ObjectProperty" ? pieceAt(property.value, rest) : node;
}

/** Where a string's character at `index` stands in the file. An escape takes more room than what it means. */
export function offsetInString(code: string, string: Syntax, index: number): number {
  const character = /\\(?:\r?\n|u\{\w+\}|u\w{4}|x\w\w|[^])|\r\n|[^]/y;
  character.lastIndex = string.start! + 1;
  for (let seen = 0; seen < index && character.lastIndex < string.end! - 1;) {
    const [text] = character.exec(code)!;
    seen += /^\\\r?\n/.test(text) ? 0 : /^\\u\{\w{5}/.test(text) ? 2 : 1;
  }
  return character.lastIndex;
}
