import { relativesIn, whyUnfit } from "@reliant/core/language";
import { formsOf, referencesOf, type Node } from "@reliant/core/tree";
import { isEqual, type Key } from "@reliant/core/values";
import type { Site } from "../outline/outline";
import { follow, outcomesOf } from "../outline/scope";
import type { Span } from "../types";
import { isReference } from "./tokens";

/** What the field at `path` may be, as far as core needs it to judge an `@`. Nothing if any of that is unknown. */
function formsAt({ shape }: Site, path: readonly Key[]): Node[] {
  const { fields, shapes } = follow(shape, path);
  if (fields.length < shapes.length) return [];
  const nodes = outcomesOf(shapes).map((outcome): Node | undefined => {
    if (outcome.kind === "value") return outcome.node;
    return outcome.kind === "array" ? { kind: "tuple", items: [] } : { kind: "object", fields: new Map() };
  });
  return nodes.includes(undefined) ? [] : (nodes as Node[]).flatMap(formsOf);
}

/** Each `@` in a type string that core refuses for the field that it names. */
export const unfitReferencesIn = (site: Site): (Span & { readonly reason: string })[] =>
  (site.node ? relativesIn(site.node) : []).flatMap((node) =>
    referencesOf(node).flatMap((reference) => {
      const reason = whyUnfit(node, reference, formsAt(site, reference));
      const token = site.tokens.find(
        ({ path }, index) => isEqual(path, reference) && isReference(site, site.tokens, index),
      );
      return reason && token ? [{ ...token, reason }] : [];
    }),
  );
