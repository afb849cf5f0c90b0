import type { Place } from "@reliant/core/checks";
import { keywordOf } from "@reliant/core/tree";

/** The family of values that a place is about: a keyword's type, or else the kind of its node. */
export const familyOf = ({ node }: Place): string => keywordOf(node)?.type ?? node.kind;
