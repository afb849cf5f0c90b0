import { TextDocuments } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { analyzeCode } from "../code/analyzeCode";
import type { Analysis } from "../types";

/** The documents that the editor has open. Each version is analysed once, when it is first asked about. */
export class Documents extends TextDocuments<TextDocument> {
  private readonly analyses = new WeakMap<TextDocument, { text: string; analysis: Analysis }>();

  constructor() {
    super(TextDocument);
  }

  analysisOf(document: TextDocument): Analysis {
    const text = document.getText();
    if (this.analyses.get(document)?.text !== text)
      this.analyses.set(document, { text, analysis: analyzeCode(text, document.languageId, document.uri) });
    return this.analyses.get(document)!.analysis;
  }

  /** Makes the handler of a request about a document. One that is not open gets `null`. */
  answer<Params extends { textDocument: { uri: string } }, Result>(
    handle: (analysis: Analysis, document: TextDocument, params: Params) => Result,
  ): (params: Params) => Result | null {
    return (params) => {
      const document = this.get(params.textDocument.uri);
      return document ? handle(this.analysisOf(document), document, params) : null;
    };
  }
}
