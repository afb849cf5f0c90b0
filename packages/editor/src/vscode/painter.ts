import { languages, window, workspace } from "vscode";
import type { Disposable, DocumentSelector, TextDocument, TextEditorDecorationType } from "vscode";
import { State, type LanguageClient } from "vscode-languageclient/node";
import { HIGHLIGHTS, SECTION, type HighlightsResult } from "../server/protocol";
import type { HighlightKind } from "../types";
import { stylesOf } from "./styles";

/** How long typing must pause before the colours are brought up to date, in milliseconds. */
const PAUSE = 30;

/**
 * Colours type strings with decorations. VS Code takes semantic tokens from one provider for each document, so ours
 * would push out TypeScript's; and a TextMate grammar cannot tell which strings are definitions.
 */
export class Painter implements Disposable {
  private types = new Map<HighlightKind, TextEditorDecorationType>();
  private timer?: NodeJS.Timeout;
  private readonly subscriptions: Disposable[];

  constructor(
    private readonly client: LanguageClient,
    private readonly selector: DocumentSelector,
  ) {
    this.subscriptions = [
      client.onDidChangeState(() => this.schedule()),
      window.onDidChangeVisibleTextEditors(() => this.schedule()),
      // A document is opened anew when its language changes.
      workspace.onDidOpenTextDocument(() => this.schedule()),
      workspace.onDidChangeTextDocument(({ document }) => this.serves(document) && this.schedule()),
      workspace.onDidChangeConfiguration(
        (change) => change.affectsConfiguration(`${SECTION}.colorScheme`) && this.restyle(),
      ),
    ];
    this.restyle();
  }

  dispose(): void {
    clearTimeout(this.timer);
    for (const held of [...this.subscriptions, ...this.types.values()]) held.dispose();
  }

  private serves(document: TextDocument): boolean {
    return languages.match(this.selector, document) > 0;
  }

  private restyle(): void {
    for (const type of this.types.values()) type.dispose();
    const styles = stylesOf(workspace.getConfiguration(SECTION).get<string>("colorScheme"));
    this.types = new Map(styles.map(([kind, style]) => [kind, window.createTextEditorDecorationType(style)]));
    this.schedule();
  }

  private schedule(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      if (!this.types.size || this.client.state !== State.Running) return;
      for (const document of new Set(window.visibleTextEditors.map((editor) => editor.document)))
        this.paint(document).catch((error) => this.client.error("Could not colour a document", error, false));
    }, PAUSE);
  }

  private async paint(document: TextDocument): Promise<void> {
    const { client } = this;
    const { version } = document;
    const textDocument = client.code2ProtocolConverter.asTextDocumentIdentifier(document);
    const highlights = this.serves(document)
      ? await client.sendRequest<HighlightsResult | null>(HIGHLIGHTS, { textDocument })
      : [];
    // The edit that came in between has asked again.
    if (document.version !== version) return;
    for (const [kind, type] of this.types) {
      const ranges = (highlights ?? [])
        .filter((highlight) => highlight.kind === kind)
        .map(({ range }) => client.protocol2CodeConverter.asRange(range));
      for (const editor of window.visibleTextEditors)
        if (editor.document === document) editor.setDecorations(type, ranges);
    }
  }
}
