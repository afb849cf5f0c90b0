import { childrenOf, choicesOf, formsOf, isRelative, keywordOf, nameOf, type Node } from "@reliant/core/tree";
import { joinPath } from "@reliant/core/values";

/** The parts that `reliant-type/plugin/runtime` exports. */
export const partNames = [
  "conditions",
  "choices",
  "unions",
  "references",
  "lists",
  "records",
  "contracts",
  "unknownKeys",
  "optionalGroups",
  "numbers",
  "dates",
  "files",
  "json",
  "email",
  "url",
  "ip",
  "password",
  "codes",
  "rules",
  "computed",
  "defaults",
  "transforms",
  "constraints",
  "uniqueRows",
  "options",
  "allParts",
] as const;

/** A part of the language that a bundle may do without. */
export type PartName = (typeof partNames)[number];

/** Parts, each with the first reason to bring it. */
export type Needs = Map<PartName, string>;

const partOfKind: Partial<Record<Node["kind"], PartName>> = {
  when: "conditions",
  array: "lists",
  record: "records",
  function: "contracts",
};

const partOfFormat: Record<string, PartName> = {
  invalid_email: "email",
  invalid_url: "url",
  invalid_ip: "ip",
  invalid_password: "password",
  invalid_base64: "codes",
  invalid_hexcolor: "codes",
  invalid_jwt: "codes",
  invalid_semver: "codes",
};

const mayBeGroup = (node: Node): boolean => formsOf(node).some(({ kind }) => kind === "object" || kind === "record");

function partsOfNode(node: Node): (PartName | false | undefined)[] {
  const { type, measure, code = "" } = keywordOf(node) ?? {};
  const { strict, allowUnknown, context } = node.options ?? {};
  const choices = choicesOf(node);
  return [
    partOfKind[node.kind],
    partOfFormat[code],
    choices ? "choices" : node.kind === "union" && "unions",
    (node.optional || node.nullable) && mayBeGroup(node) && "optionalGroups",
    (type === "number" || choices?.some((choice) => typeof choice === "number")) && "numbers",
    (measure === "date" || measure === "time") && "dates",
    type === "file" && "files",
    type === "json" && "json",
    isRelative(node) && "references",
    (strict || allowUnknown !== undefined) && "unknownKeys",
    context && "options",
  ];
}

function nodesInside(node: Node): readonly Node[] {
  if (node.kind === "record") return [node.key, node.item];
  if (node.kind !== "function") return childrenOf(node);
  return [...node.parameters.map((parameter) => parameter.node), ...(node.result ? [node.result] : [])];
}

/** The parts that the tree of a literal schema needs. */
export function partsOfTree(node: Node, path: string[] = [], needs: Needs = new Map()): Needs {
  for (const part of partsOfNode(node))
    if (part && !needs.has(part)) needs.set(part, path.length ? `the field ${joinPath(path)}` : `the ${nameOf(node)}`);
  if (node.kind === "object") node.fields.forEach((field, key) => partsOfTree(field, [...path, key], needs));
  else for (const inner of nodesInside(node)) partsOfTree(inner, node.kind === "array" ? [...path, "*"] : path, needs);
  return needs;
}

const partsOfMethod: Record<string, readonly PartName[]> = {
  rule: ["rules"],
  compute: ["computed"],
  default: ["defaults", "optionalGroups"],
  optional: ["optionalGroups"],
  nullable: ["optionalGroups"],
  transform: ["transforms"],
  min: ["constraints"],
  max: ["constraints"],
  pattern: ["constraints"],
  array: ["lists", "constraints"],
  unique: ["uniqueRows"],
  withOptions: ["options"],
  strict: ["options"],
  loose: ["options"],
  allowUnknown: ["options"],
};

/** Text that may call a method of a schema. What is called cannot be known, and a wrong guess only costs bytes. */
export const METHOD_CALL = `\\[["']\\?["']\\]|[."'](${Object.keys(partsOfMethod).join("|")})(?:["']\\])?\\s*(?:[(<]|\\?\\.|\\.(?:call|apply|bind)\\b)`;

/** The parts behind the methods that a file's text may call, on a schema from anywhere. */
export function partsOfCalls(text: string): Needs {
  const needs: Needs = new Map();
  // A match without a name is `schema["?"]`.
  for (const [, method = "optional"] of text.matchAll(new RegExp(`(?<!\\bMath)(?:${METHOD_CALL})`, "g")))
    for (const part of partsOfMethod[method]!) if (!needs.has(part)) needs.set(part, `a call of .${method}()`);
  return needs;
}
