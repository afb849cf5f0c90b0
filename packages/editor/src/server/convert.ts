import {
  CompletionItemKind,
  DiagnosticSeverity,
  InsertTextFormat,
  SemanticTokensBuilder,
  SemanticTokenTypes,
} from "vscode-languageserver";
import type * as lsp from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Completion, Diagnostic, Highlight, HighlightKind, Hover, Span } from "../types";

export const rangeOf = (document: TextDocument, { start, end }: Span): lsp.Range => ({
  start: document.positionAt(start),
  end: document.positionAt(end),
});

export const toDiagnostic = (document: TextDocument, diagnostic: Diagnostic): lsp.Diagnostic => ({
  range: rangeOf(document, diagnostic),
  severity: diagnostic.severity === "error" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
  source: "reliant",
  message: diagnostic.message,
});

const itemKinds: Record<Completion["kind"], CompletionItemKind> = {
  keyword: CompletionItemKind.Keyword,
  bounds: CompletionItemKind.Value,
  method: CompletionItemKind.Method,
  field: CompletionItemKind.Field,
  choice: CompletionItemKind.EnumMember,
};

const escapeSnippet = (text: string): string => text.replace(/[\\$}]/g, "\\$&");

export function toCompletionItems(
  document: TextDocument,
  completions: readonly Completion[],
  takesSnippets: boolean,
): lsp.CompletionItem[] {
  return completions.map(({ label, kind, detail, text, caret, ...span }, index) => {
    const isSnippet = takesSnippets && caret !== undefined;
    const newText = isSnippet ? `${escapeSnippet(text.slice(0, caret))}$0${escapeSnippet(text.slice(caret))}` : text;
    return {
      label,
      kind: itemKinds[kind],
      detail,
      sortText: `${index}`.padStart(5, "0"),
      textEdit: { range: rangeOf(document, span), newText },
      insertTextFormat: isSnippet ? InsertTextFormat.Snippet : undefined,
    };
  });
}

/** The user's words stay text: none becomes a link, an image or markup. */
const escapeMarkdown = (text: string): string => text.replace(/[\\`*_[\]<>&~|$#]/g, "\\$&").replace(/[\r\n]+/g, " ");

/** A run of backticks that `code` does not hold. */
const fenceFor = (code: string, least: number): string =>
  "`".repeat((code.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length + 1), least));

const codeBlock = (code: string): string => `${fenceFor(code, 3)}ts\n${code}\n${fenceFor(code, 3)}`;
const codeSpan = (code: string): string => fenceFor(code, 1) + code + fenceFor(code, 1);

export function toHover(document: TextDocument, hover: Hover, takesMarkdown: boolean): lsp.Hover {
  const { type, paragraphs, examples } = hover;
  const parts = [
    type && (takesMarkdown ? codeBlock(type) : type),
    ...(takesMarkdown ? paragraphs.map(escapeMarkdown) : paragraphs),
    examples.length && `Examples: ${(takesMarkdown ? examples.map(codeSpan) : examples).join(", ")}`,
  ];
  const value = parts.filter(Boolean).join("\n\n");
  return { range: rangeOf(document, hover), contents: { kind: takesMarkdown ? "markdown" : "plaintext", value } };
}

/** Only the protocol's own token types, which every theme colours. */
const tokenTypeOf: Record<HighlightKind, SemanticTokenTypes> = {
  keyword: SemanticTokenTypes.type,
  control: SemanticTokenTypes.keyword,
  operator: SemanticTokenTypes.operator,
  bound: SemanticTokenTypes.number,
  pattern: SemanticTokenTypes.regexp,
  choice: SemanticTokenTypes.enumMember,
  constant: SemanticTokenTypes.enumMember,
  literal: SemanticTokenTypes.enumMember,
  path: SemanticTokenTypes.property,
  method: SemanticTokenTypes.method,
  message: SemanticTokenTypes.string,
  parameter: SemanticTokenTypes.parameter,
};

export const tokenTypes = [...new Set(Object.values(tokenTypeOf))];

export function toSemanticTokens(document: TextDocument, highlights: readonly Highlight[]): lsp.SemanticTokens {
  const builder = new SemanticTokensBuilder();
  for (const { kind, start, end } of highlights) {
    // A client need not understand a token that goes over a line break.
    for (const piece of document
      .getText()
      .slice(start, end)
      .matchAll(/[^\r\n]+/g)) {
      const { line, character } = document.positionAt(start + piece.index);
      builder.push(line, character, piece[0].length, tokenTypes.indexOf(tokenTypeOf[kind]), 0);
    }
  }
  return { data: builder.build().data };
}
