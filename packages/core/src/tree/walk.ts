import type { Condition, ConstantNode, Node, Rule, Test } from "./nodes";

/** The nodes that may stand in for `node` at the same path: branches, members, or what it wraps. */
export function alternativesOf(node: Node): readonly Node[] {
  if (node.kind === "when") return node.whenFalse ? [node.whenTrue, node.whenFalse] : [node.whenTrue];
  if (node.kind === "union") return node.members;
  if (node.kind === "transform") return [node.inner];
  return node.kind === "lazy" ? [node.resolve()] : [];
}

/** The nodes directly below `node`. A lazy node has none here, so a walk ends and resolves nothing early. */
export function childrenOf(node: Node): readonly Node[] {
  if (node.kind === "object") return [...node.fields.values()];
  if (node.kind === "tuple") return node.items;
  return "item" in node ? [node.item] : node.kind === "lazy" ? [] : alternativesOf(node);
}

/** A copy of `node` with `change` applied to each node directly below it, and to that node's key if it has one. */
export function mapChildren(node: Node, change: (child: Node, key?: string) => Node): Node {
  switch (node.kind) {
    case "object":
      return { ...node, fields: new Map([...node.fields].map(([key, field]) => [key, change(field, key)])) };
    case "tuple":
      return { ...node, items: node.items.map((item, index) => change(item, `${index}`)) };
    case "array":
    case "record":
      return { ...node, item: change(node.item, "*") };
    case "union":
      return { ...node, members: node.members.map((member) => change(member)) };
    case "when":
      return { ...node, whenTrue: change(node.whenTrue), whenFalse: node.whenFalse && change(node.whenFalse) };
    case "transform":
      return { ...node, inner: change(node.inner) };
    case "lazy": {
      let changed: Node | undefined;
      return { ...node, resolve: () => (changed ??= change(node.resolve())) };
    }
  }
  return node;
}

/** Every test in a condition. */
export const testsOf = (condition: Condition): Test[] =>
  "parts" in condition ? condition.parts.flatMap(testsOf) : [condition];

/** The outcomes of a conditional field, through nested conditions; any other node is its own outcome. */
export const branchesOf = (node: Node): Node[] =>
  node.kind === "when" ? alternativesOf(node).flatMap(branchesOf) : [node];

/** Whether input may leave this field out. */
export const mayBeMissing = (node: Node): boolean => !!node.optional || node.default !== undefined;

/** Whether a rule only advises, in a form. */
export const isWarning = (rule: Rule): boolean => rule.severity === "warning";

/** Whether a node has a rule that can make its value invalid. */
export const hasBlockingRule = (node: Node): boolean => !!node.rules && !node.rules.every(isWarning);

/** Whether a node has a rule that runs for a missing value too. */
export const hasRuleForBlank = (node: Node): boolean => !!node.rules?.some(({ whenBlank }) => whenBlank);

/** The values of a constant, or of a union of nothing but constants. */
export function choicesOf(node: Node): unknown[] | undefined {
  if (node.kind !== "union") return node.kind === "constant" ? [node.value] : undefined;
  const { members } = node;
  return members.every(({ kind }) => kind === "constant")
    ? members.map((member) => (member as ConstantNode).value)
    : undefined;
}

/** One node that accepts what any of `members` accepts. */
export function unionOf(members: readonly Node[]): Node {
  const flags: { optional?: boolean; nullable?: boolean } = {};
  const kept = members.flatMap((member) => {
    const isNull =
      member.kind === "constant" ? member.value === null : member.kind === "keyword" && member.name === "null";
    if (member.optional) flags.optional = true;
    if (member.nullable || isNull) flags.nullable = true;
    return isNull ? [] : member.kind === "union" && !member.options ? member.members : [member];
  });
  return { ...(kept.length > 1 ? { kind: "union", members: kept } : (kept[0] ?? members[0]!)), ...flags };
}

/** Asks `test` of a node and all below it. Nodes are shared between schemas, so the answers are kept. */
export function anywhere(test: (node: Node) => boolean): (node: Node) => boolean {
  const known = new WeakMap<Node, boolean>();
  return function search(node: Node): boolean {
    if (node.kind === "keyword" || node.kind === "constant") return test(node);
    let found = known.get(node);
    if (found === undefined) known.set(node, (found = test(node) || childrenOf(node).some(search)));
    return found;
  };
}

/** Whether `node` has fields or rows. */
export const opens = (node: Node): boolean => node.kind === "object" || node.kind === "tuple" || "item" in node;
