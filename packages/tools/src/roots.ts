import { Place, rootPlace } from "@reliant/core/checks";
import { parseDefinition } from "@reliant/core/language";
import { childrenOf, holdsSecret, isSecretKey, isWarning, type LazyNode, type Node } from "@reliant/core/tree";

/** A schema, or a definition as `Interface` or `Make.field` takes it. */
export type SchemaSource = object | string;

/** The root place of a schema or a definition. */
export const rootOf = (source: SchemaSource): Place => rootPlace(parseDefinition(source));

/** What a lazy node stands for, cut off from the fields around it, since those differ from one use to the next. */
export const targetOf = ({ node, settings }: Place): Place => new Place((node as LazyNode).resolve(), settings);

/** Whether a field is a secret, by its keyword, its key or the `secrets` option. */
export const isSecret = ({ node, settings }: Place): boolean =>
  !!settings.secret || (node.kind === "keyword" && node.name === "password");

/** A field's default as JSON text, unless it has none or it may hold a secret. */
export function printDefault(place: Place): string | undefined {
  let isHidden = isSecret(place) || holdsSecret(place.node);
  const text = JSON.stringify(place.node.default, (key, value: unknown) => {
    isHidden ||= isSecretKey(key) || typeof value === "bigint";
    return isHidden ? undefined : value;
  });
  return isHidden ? undefined : text;
}

/** A copy of `node` that does not let its value be missing or `null`, and has no message. */
export const bare = (node: Node): Node => ({
  ...node,
  optional: false,
  nullable: false,
  default: undefined,
  message: undefined,
});

/** Whether a node has a rule that its author wrote, and that can refuse a value. */
export const hasCustomRule = ({ rules = [] }: Node): boolean => rules.some((rule) => !rule.unique && !isWarning(rule));

/** Whether the node of a place is a key by which the rows of a list must differ. */
export const isUniqueKey = ({ rules = [] }: Node): boolean => rules.some(({ unique }) => unique);

/** Whether a node of one of these kinds stands at or below `node`, short of any lazy one's target. */
export const holdsKind = (node: Node, ...kinds: Node["kind"][]): boolean =>
  kinds.includes(node.kind) || childrenOf(node).some((child) => holdsKind(child, ...kinds));

/** How many different schemas `Make.lazy` may lead to. A function that builds a new one on each call never ends. */
export const MAX_LAZY_TARGETS = 200;

/** Why a walk stopped at `MAX_LAZY_TARGETS`. */
export const ENDLESS_LAZY = "Make.lazy keeps giving new schemas; for recursion, return the same schema each time";
