import { CodeActionKind, type CodeAction, type CodeActionParams, type Command } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Analysis } from "../types";
import { rangeOf, toDiagnostic } from "./convert";

/** Applies the edit in its argument. It serves a client that takes quick fixes only as commands. */
export const APPLY_FIX = "reliant.applyFix";

export function quickFixes(
  analysis: Analysis,
  document: TextDocument,
  { range, context }: CodeActionParams,
  takesActions: boolean,
): (CodeAction | Command)[] {
  if (context.only && !context.only.includes(CodeActionKind.QuickFix)) return [];
  const [from, to] = [document.offsetAt(range.start), document.offsetAt(range.end)];
  const inRange = analysis.diagnostics().filter(({ start, end }) => start <= to && from <= end);
  return inRange.flatMap((diagnostic) =>
    diagnostic.fixes.map(({ title, text, ...span }) => {
      const edit = { changes: { [document.uri]: [{ range: rangeOf(document, span), newText: text }] } };
      return takesActions
        ? { title, edit, kind: CodeActionKind.QuickFix, diagnostics: [toDiagnostic(document, diagnostic)] }
        : { title, edit, command: APPLY_FIX, arguments: [edit] };
    }),
  );
}
