import { alternativesOf, childrenOf, type Node } from "@reliant/core/tree";

// What a stream needs to know of a schema's tree.

/** `nodes` and all that may stand in for them at the same path. */
export function withAlternatives(nodes: readonly Node[]): Node[] {
  const found = new Set(nodes);
  for (const node of found) for (const alternative of alternativesOf(node)) found.add(alternative);
  return [...found];
}

/** Whether checking `node` may call code of the user's, any of which may answer with a promise. */
export const mayAwait = (node: Node): boolean =>
  !!node.rules || ["transform", "standard", "lazy"].includes(node.kind) || childrenOf(node).some(mayAwait);

/** How a schema treats the top-level keys of a record. */
export interface TopLevel {
  /** Whether the schema has no check for this key. */
  readonly isUnknown: (key: string) => boolean;
  readonly refusesUnknown: boolean;
}

export function topLevelOf(root: Node): TopLevel {
  const nodes = withAlternatives([root]);
  const declared = new Set(nodes.flatMap((node) => (node.kind === "object" ? [...node.fields.keys()] : [])));
  const checksEveryKey = nodes.some(({ kind }) => kind === "record");
  return {
    isUnknown: (key) => !checksEveryKey && !declared.has(key),
    refusesUnknown: nodes.some(({ options }) => options?.strict || options?.allowUnknown === false),
  };
}
