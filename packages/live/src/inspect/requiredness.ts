import { anywhere } from "@reliant/core/tree";
import { isBlank } from "@reliant/core/values";
import { isRequired } from "../store/describeField";
import type { FieldNode } from "../store/fieldNode";
import type { FieldTree } from "../store/fieldTree";

/** Whether a check may call a transform or another library's schema, either of which may be async. */
const mayCallOut = /* @__PURE__ */ anywhere(
  (node) => !!node.adapt || node.kind === "standard" || node.kind === "transform" || node.kind === "lazy",
);

/**
 * Whether a field is required, as far as can be known without starting an async check. The store finds out by checking
 * a blank, and has done so for each field that a page shows.
 */
export function knownRequiredness(tree: FieldTree, field: FieldNode): boolean | undefined {
  const { required, variants, tracker, checkIssues } = field;
  if (required !== undefined || !variants.declared.some(({ node }) => mayCallOut(node))) return isRequired(tree, field);
  return !variants.opens && isBlank(field.value) && !tracker?.waiting ? checkIssues.length > 0 : undefined;
}
