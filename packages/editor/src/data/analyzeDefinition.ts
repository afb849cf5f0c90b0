import { parseDefinition } from "@reliant/core/language";
import { analysisOf } from "../features/analysis";
import { diagnosticsOf } from "../features/diagnostics";
import { Outline } from "../outline/outline";
import type { Analysis } from "../types";
import { readData } from "./readData";

/** The analysis of a bare definition, and the definition itself. */
export interface DefinitionAnalysis extends Analysis {
  /** Plain data that `Interface` accepts. It is there unless `diagnostics()` has an error. */
  readonly definition?: Record<string, unknown>;
}

/**
 * Analyses a document that is one object literal: JSON, also with comments, single quotes, backticks, bare keys and
 * trailing commas. The text is read as data and never evaluated, and it may be half typed.
 * @example
 * const analysis = analyzeDefinition('{ email: "emial" }');
 * analysis.diagnostics(); // [{ start: 10, end: 15, severity: "error", message, fixes: [{ text: "email", … }, …] }]
 * if (analysis.definition) Interface(analysis.definition);
 */
export function analyzeDefinition(text: string): DefinitionAnalysis {
  const outline = new Outline();
  const definition = readData(text, outline);
  const isSound = (): boolean =>
    outline.sites.every(({ error }) => !error) && diagnosticsOf(outline).every(({ severity }) => severity !== "error");
  // Core has the last word, for what only the whole shows.
  if (isSound()) outline.ask({ start: 0, end: text.length }, () => parseDefinition(definition));
  return { ...analysisOf(outline), definition: isSound() ? definition : undefined };
}
