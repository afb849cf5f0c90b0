import { isKeyword } from "../language/keywords";
import type { Bounds, Node } from "./nodes";

const printBounds = ({ min, max }: Bounds): string => ((min ?? max) === undefined ? "" : `(${min ?? ""},${max ?? ""})`);

/** Text may go bare only where no reader could take it for a keyword, a value or syntax. */
const printValue = (value: unknown): string =>
  typeof value === "string" && /^(?!true$|false$|when$)[a-z][\w-]*$/i.test(value) && !isKeyword(value)
    ? value
    : JSON.stringify(value);

/** Joins the parts of a type string; one part that cannot be written makes the whole unwritable. */
const join = (...parts: (string | undefined)[]): string | undefined =>
  parts.includes(undefined) ? undefined : parts.join("");

function printMember(node: Node): string | undefined {
  const text = printType({ ...node, optional: false, nullable: false });
  if (node.kind === "constant") return typeof node.value === "object" ? text : text?.slice(1);
  return text && (isKeyword(text) || node.kind === "union") ? `(${text})` : text;
}

function printBare(node: Node): string | undefined {
  switch (node.kind) {
    case "keyword": {
      const pattern = node.pattern ? `(${node.pattern})` : "";
      return node.accept ? undefined : node.name + printBounds(node) + pattern + (node.nonEmpty ? "!" : "");
    }
    case "constant":
      return `=${printValue(node.value)}`;
    case "union":
      return join(...node.members.flatMap((member, index) => [index ? "|" : "", printMember(member)]));
    case "array": {
      const { item } = node;
      const grouped = item.optional || item.nullable || ["union", "constant"].includes(item.kind);
      if (node.unique || item.kind === "when") return undefined;
      return join(
        grouped ? "(" : "",
        printType(item),
        grouped ? ")[]" : "[]",
        printBounds(node),
        node.nonEmpty ? "!" : "",
      );
    }
    case "record":
      return node.item.kind === "when"
        ? undefined
        : join("record<", printType(node.key), ", ", printType(node.item), ">");
    case "function":
      return node.source;
    case "when": {
      const { source, whenTrue, whenFalse } = node;
      if (node.optional || node.nullable) return undefined;
      const first = whenTrue.kind === "when" ? join("(", printType(whenTrue), ")") : printType(whenTrue);
      return join("when ", source, " *? ", first, whenFalse ? join(" : ", printType(whenFalse)) : "");
    }
  }
}

/** The type string that means `node`, where the language can say it in one. Labels, messages and rules are no part of it. */
export function printType(node: Node): string | undefined {
  if (node.default !== undefined) return undefined;
  return join(printBare(node), node.nullable ? "|null" : "", node.optional ? "?" : "");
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
