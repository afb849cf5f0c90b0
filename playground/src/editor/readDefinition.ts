import { analyzeDefinition, type Fix } from "@reliant/editor";

export type Definition = Record<string, unknown>;

export interface Problem {
  readonly message: string;
  readonly fixes: readonly Fix[];
}

/** With an error there is no definition. With only a warning there are both. */
export interface Reading {
  readonly definition?: Definition;
  readonly problem?: Problem;
}

/** The definition that `text` spells, and its first error or else warning. The text is never evaluated. */
export function readDefinition(text: string): Reading {
  const { definition, diagnostics } = analyzeDefinition(text);
  const first = diagnostics().find(({ severity }) => definition || severity === "error");
  if (!first) return { definition };
  const line = text.slice(0, first.start).split("\n").length;
  return { definition, problem: { message: `Line ${line}: ${first.message}`, fixes: first.fixes } };
}
