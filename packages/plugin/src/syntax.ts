import { parse, type ParserPlugin } from "@babel/parser";
import type { Node as Syntax, Program } from "@babel/types";

export type { Syntax };

/** One script of a file. Its offsets are those of the file. */
export interface Script {
  readonly program: Program;
  /** Where new statements can go: after any directives, such as `"use client"`. */
  readonly top: number;
}

/** Parses `code`, which starts at `startIndex` of its file. `language` is a file's ending, such as `tsx`. */
export function parseScript(code: string, language = "js", startIndex = 0): Script {
  const typed: ParserPlugin[] = language === "tsx" ? ["typescript", "jsx"] : ["typescript"];
  const { program } = parse(code, {
    sourceType: "unambiguous",
    plugins: [...(language.includes("ts") ? typed : (["jsx"] as const)), "decorators"],
    errorRecovery: true,
    startIndex,
    startColumn: startIndex,
  });
  return { program, top: program.body[0]?.start ?? startIndex };
}

/** The scripts of a module, or of a Vue or Svelte component. */
export function scriptsOf(code: string, file: string): Script[] {
  const ending = file.slice(file.lastIndexOf(".") + 1);
  if (ending !== "vue" && ending !== "svelte") return [parseScript(code, ending)];
  const blocks = code.matchAll(/<!--[^]*?-->|(<script\b(?:"[^"]*"|'[^']*'|[^"'>])*>)([^]*?)<\/script>/g);
  return [...blocks].flatMap(({ 1: tag, 2: text, index }) =>
    tag && text!.trim() ? parseScript(text!, /\blang=["']?(\w+)/.exec(tag)?.[1], index + tag.length) : [],
  );
}

const isSyntax = (value: unknown): value is Syntax => typeof (value as Syntax | null)?.type === "string";

/** Visits `node` and all inside it, in the order of the text. `around` has what encloses it, nearest last. */
export function walk(node: Syntax, visit: (node: Syntax, around: Syntax[]) => void, around: Syntax[] = []): void {
  visit(node, around);
  around.push(node);
  for (const child of Object.values(node).flat()) if (isSyntax(child)) walk(child, visit, around);
  around.pop();
}

/** The name in an import, an export or the key of a property. */
export function nameIn(node: Syntax): string | undefined {
  if (node.type === "Identifier") return node.name;
  return node.type === "StringLiteral" || node.type === "NumericLiteral" ? `${node.value}` : undefined;
}

/** An expression without the TypeScript around it, such as `as const`. */
export function withoutTypes(node: Syntax): Syntax {
  const isTyped = node.type === "TSAsExpression" || node.type === "TSSatisfiesExpression";
  return isTyped ? withoutTypes(node.expression) : node;
}

/** The line and column of an offset, both from 1. */
export function positionOf(code: string, offset: number): { line: number; column: number } {
  const lines = code.slice(0, offset).split("\n");
  return { line: lines.length, column: lines[lines.length - 1]!.length + 1 };
}
