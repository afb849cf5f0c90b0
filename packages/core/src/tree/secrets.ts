import { keywordOf } from "../language/keywords";
import type { Key } from "../values/objects";
import type { Computation, Node, ObjectNode, Rule } from "./nodes";
import { formsUnder, referencesOf } from "./references";
import { anywhere, childrenOf, choicesOf, mapChildren } from "./walk";

/** Whether a key marks its value as a secret. */
export const isSecretKey = (key: Key): boolean => /password/i.test(key as string);

/** Whether a secret may stand at or below `node`. */
export const holdsSecret = /* @__PURE__ */ anywhere(
  (node) =>
    !!node.secret ||
    node.kind === "lazy" ||
    (node.kind === "keyword"
      ? node.name === "password"
      : node.kind === "object" && [...node.fields.keys()].some(isSecretKey)),
);

/** Whether each rule reads a secret, as far as is known. */
const secretReaders = /* @__PURE__ */ new WeakMap<Rule | Computation, boolean>();

/** Notes that a rule has read a secret. */
export const noteSecretRead = (rule: Rule | Computation): unknown => secretReaders.set(rule, true);

function isSecretReader(rule: Rule): boolean {
  // A rule does not run while its own field is invalid, but most name the password that they read.
  if (!secretReaders.has(rule))
    secretReaders.set(rule, /\.\w*password|[{,]\s*\w*password\w*\s*[,:}]/i.test(`${rule.check}`));
  return secretReaders.get(rule)!;
}

/** Whether a field has rules, and could hold a copy of a secret. An address or a choice is something else. */
export const mayConfirmSecret = (node: Node): boolean => !!node.rules && !keywordOf(node)?.format && !choicesOf(node);

/** Whether a rule of this field reads a secret, as that of a confirmation does. */
export const isComparedWithSecret = (node: Node): boolean =>
  mayConfirmSecret(node) && node.rules!.some((rule) => rule.up && isSecretReader(rule));

const holdsReference = /* @__PURE__ */ anywhere((node) => referencesOf(node).length > 0);

/** Whether `node` is compared with a secret, or with a copy of one. `around` has its objects, nearest first. */
function readsSecret(node: Node, around: readonly ObjectNode[], seen: Set<Node>): boolean {
  if (seen.has(node)) return false;
  seen.add(node);
  return referencesOf(node).some((path) => {
    if (path.some(isSecretKey)) return true;
    const nearest = around.findIndex(({ fields }) => fields.has(`${path[0]}`));
    if (nearest < 0) return false;
    let reach = around.slice(nearest + 1);
    let forms: Node[] = [around[nearest]!];
    for (const key of path) {
      reach = [...forms.filter((form): form is ObjectNode => form.kind === "object"), ...reach];
      forms = formsUnder(forms, key);
      // An object is no secret just because one of its other fields is.
      if (forms.some((form) => form.secret || (!childrenOf(form).length && holdsSecret(form)))) return true;
    }
    return forms.some((form) => readsSecret(form, reach, seen));
  });
}

/** A copy of `node` in which each field that is compared with a secret is marked as one. */
export function markCopies(node: Node, around: readonly ObjectNode[]): Node {
  if (!holdsReference(node)) return node;
  const inside = node.kind === "object" ? [node, ...around] : around;
  const marked = mapChildren(node, (child) => markCopies(child, inside));
  return readsSecret(node, around, new Set()) ? { ...marked, secret: true } : marked;
}

const markedRoots = new WeakMap<Node, Node>();

/** `root`, with each field that is compared with a secret marked as one. It gives the same tree each time. */
export function withSecretCopies(root: Node): Node {
  if (!holdsReference(root)) return root;
  return markedRoots.get(root) ?? markedRoots.set(root, markCopies(root, [])).get(root)!;
}
