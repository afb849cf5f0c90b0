import { keywordOf, type FunctionNode, type Keyword, type Node } from "@reliant/core/tree";

const outputs: Record<Keyword["type"], string> = {
  string: "string",
  number: "number",
  boolean: "boolean",
  date: "Date",
  json: "unknown",
  file: "File",
  object: "Record<string, unknown>",
  any: "any",
  unknown: "unknown",
  null: "null",
};

function constantType(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(constantType).join(", ")}]`;
  if (typeof value !== "object" || !value) return JSON.stringify(value);
  const fields = Object.entries(value).map(([key, inner]) => `${JSON.stringify(key)}: ${constantType(inner)}`);
  return fields.length ? `{ ${fields.join("; ")} }` : "{}";
}

function signature({ parameters, result, promised }: FunctionNode): string {
  const list = parameters.map(
    ({ name, node, rest }) =>
      `${rest ? "..." : ""}${name}${node.optional ? "?" : ""}: ${typeText({ ...node, optional: false })}`,
  );
  const returned = result ? typeText(result) : "void";
  return `(${list.join(", ")}) => ${promised ? `Promise<${returned}>` : returned}`;
}

function bareMembers(node: Node): string[] {
  switch (node.kind) {
    case "keyword":
      return [outputs[keywordOf(node)!.type]];
    case "constant":
      return [constantType(node.value)];
    case "union":
      return node.members.flatMap(membersOf);
    case "when":
      return [...membersOf(node.whenTrue), ...(node.whenFalse ? membersOf(node.whenFalse) : ["undefined"])];
    case "array": {
      const members = membersOf(node.item);
      return [members.length > 1 ? `(${members.join(" | ")})[]` : `${members[0]}[]`];
    }
    case "record": {
      const keys = membersOf(node.key);
      const record = `Record<${keys.join(" | ")}, ${typeText(node.item)}>`;
      return [keys.some((key) => key === "string" || key === "number") ? record : `Partial<${record}>`];
    }
    case "function":
      return [`(${signature(node)})`];
    default:
      return ["unknown"];
  }
}

const membersOf = (node: Node): string[] => [
  ...new Set([...bareMembers(node), ...(node.nullable ? ["null"] : []), ...(node.optional ? ["undefined"] : [])]),
];

/** The TypeScript type of what a type string outputs. */
export const typeText = (node: Node): string =>
  node.kind === "function" && !node.optional && !node.nullable ? signature(node) : membersOf(node).join(" | ");
