import { isKeyword } from "../language/keywords";
import type { Bounds, MovingBound, Node } from "./nodes";
import { printPath } from "./printCondition";

const printMoving = ({ from, offset = "" }: MovingBound): string =>
  (typeof from === "string" ? from : `@${printPath(from)}`) + offset;

/** Both bounds as a type string has them, be they fixed or moving. */
export const writtenBounds = ({ min, max, movingMin, movingMax }: Bounds): Pick<Bounds, "min" | "max"> => ({
  min: movingMin ? printMoving(movingMin) : min,
  max: movingMax ? printMoving(movingMax) : max,
});

function printBounds(bounds: Bounds, step?: number): string {
  const { min, max } = writtenBounds(bounds);
  return (min ?? max ?? step) === undefined ? "" : `(${min ?? ""},${max ?? ""}${step ? `,${step}` : ""})`;
}

/** Text may go bare only where no reader could take it for a keyword, a value or syntax. */
const printValue = (value: unknown): string =>
  typeof value === "string" && /^(?!true$|false$|when$)[a-z][\w-]*$/i.test(value) && !isKeyword(value)
    ? value
    : JSON.stringify(value);

/** Joins the parts of a type string; one part that cannot be written makes the whole unwritable. */
const join = (...parts: (string | undefined)[]): string | undefined =>
  parts.includes(undefined) ? undefined : parts.join("");

function printMember(node: Node): string | undefined {
  const text = printPart({ ...node, optional: false, nullable: false });
  if (node.kind === "constant") return typeof node.value === "object" ? text : text?.slice(1);
  return text && (isKeyword(text) || node.kind === "union") ? `(${text})` : text;
}

function printBare(node: Node): string | undefined {
  switch (node.kind) {
    case "keyword": {
      const pattern = node.pattern ? `(${node.pattern})` : "";
      const equals = node.equals ? `(=@${printPath(node.equals)})` : "";
      if (node.accept) return undefined;
      return node.name + printBounds(node, node.step) + equals + pattern + (node.nonEmpty ? "!" : "");
    }
    case "constant":
      return `=${printValue(node.value)}`;
    case "union":
      return join(...node.members.flatMap((member, index) => [index ? "|" : "", printMember(member)]));
    case "array": {
      const { item } = node;
      const grouped = item.optional || item.nullable || ["union", "constant"].includes(item.kind);
      if (node.unique || node.uniqueBy || item.kind === "when") return undefined;
      return join(
        grouped ? "(" : "",
        printPart(item),
        grouped ? ")[]" : "[]",
        printBounds(node),
        node.nonEmpty ? "!" : "",
      );
    }
    case "record":
      return node.item.kind === "when"
        ? undefined
        : join("record<", printPart(node.key), ", ", printPart(node.item), ">");
    case "function":
      return node.source;
    case "when": {
      const { source, whenTrue, whenFalse } = node;
      if (node.optional || node.nullable) return undefined;
      const first = whenTrue.kind === "when" ? join("(", printPart(whenTrue), ")") : printPart(whenTrue);
      return join("when ", source, " *? ", first, whenFalse ? join(" : ", printPart(whenFalse)) : "");
    }
  }
}

/** A node as a part of a longer string, where it can have no message of its own. */
function printPart(node: Node): string | undefined {
  if (node.default !== undefined || node.message !== undefined) return undefined;
  return join(printBare(node), node.nullable ? "|null" : "", node.optional ? "?" : "");
}

/** The type string that means `node`, where the language can say it in one. Options and rules are no part of it. */
export function printType(node: Node): string | undefined {
  if (node.message === undefined) return printPart(node);
  const type = printPart({ ...node, message: undefined });
  // After a bare word, an arrow would be part of that word.
  const mayEndInWord = ["constant", "union", "when"].includes(node.kind);
  return join(mayEndInWord ? join("(", type, ")") : type, " --> ", node.message);
}

/** What a node expects, in a word or as a list of alternatives. */
export function nameOf(node: Node): string {
  if (node.kind === "keyword") return node.name;
  if (node.kind === "constant") return printValue(node.value);
  if (node.kind === "union") return node.members.map(nameOf).join("|");
  if (node.kind === "transform") return nameOf(node.inner);
  if (node.kind === "tuple" || node.kind === "record") return node.kind === "tuple" ? "array" : "object";
  return ["object", "array", "function"].includes(node.kind) ? node.kind : "value";
}
