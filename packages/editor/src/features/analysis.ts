import type { Outline } from "../outline/outline";
import type { Analysis } from "../types";
import { completionsAt } from "./completions";
import { diagnosticsOf } from "./diagnostics";
import { hoverAt } from "./hover";
import { definitionsAt, highlightsOf } from "./tokens";

/** Every feature, on the definitions that were found in a document. */
export const analysisOf = (outline: Outline): Analysis => ({
  highlights: () => highlightsOf(outline),
  diagnostics: () => diagnosticsOf(outline),
  completions: (offset) => completionsAt(outline, offset),
  hover: (offset) => hoverAt(outline, offset),
  definitions: (offset) => definitionsAt(outline, offset),
});
