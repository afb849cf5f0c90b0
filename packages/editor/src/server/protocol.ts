import type { Range, TextDocumentIdentifier } from "vscode-languageserver";
import type { HighlightKind } from "../types";

// What the server and the extension agree on, beyond the Language Server Protocol.

/** The section of an editor's settings. */
export const SECTION = "reliant";

export interface InitializationOptions {
  /** `false` keeps the server from offering semantic tokens, in an editor that takes them from one server only. */
  readonly semanticTokens?: boolean;
}

/** Asks for the highlights of a document, for an editor that paints them itself. */
export const HIGHLIGHTS = "reliant/highlights";

export interface HighlightsParams {
  readonly textDocument: TextDocumentIdentifier;
}

export type HighlightsResult = { readonly kind: HighlightKind; readonly range: Range }[];
