import { analyzeDefinition, type Fix } from "@reliant/editor";

export type Definition = Record<string, unknown>;

export interface Problem {
  readonly message: string;
  readonly fixes: readonly Fix[];
}

export type Reading = { definition: Definition; problem?: undefined } | { definition?: undefined; problem: Problem };

/** The definition that `text` spells, or its first error. The text is read as data, and never evaluated. */
export function readDefinition(text: string): Reading {
  const { definition, diagnostics } = analyzeDefinition(text);
  if (definition) return { definition };
  const { start, message, fixes } = diagnostics().find(({ severity }) => severity === "error")!;
  return { problem: { message: `Line ${text.slice(0, start).split("\n").length}: ${message}`, fixes } };
}
