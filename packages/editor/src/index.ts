// The language service, for a document that is one bare definition. It needs no editor, no Node and no compiler.
// Finding definitions in program code takes TypeScript's parser, so only the server imports that: see code/.

export { analyzeDefinition, type DefinitionAnalysis } from "./data/analyzeDefinition";
export type { Analysis, Completion, Diagnostic, Fix, Highlight, HighlightKind, Hover, Span, Target } from "./types";
