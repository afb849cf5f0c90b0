import {
  CodeActionKind,
  DidChangeConfigurationNotification,
  TextDocumentSyncKind,
  type ClientCapabilities,
  type Connection,
  type ServerCapabilities,
  type WorkspaceEdit,
} from "vscode-languageserver";
import { rangeOf, toCompletionItems, toHover, tokenTypes, toSemanticTokens } from "./convert";
import { Documents } from "./documents";
import { locationsOf } from "./locations";
import { HIGHLIGHTS, SECTION } from "./protocol";
import type { HighlightsParams, HighlightsResult, InitializationOptions } from "./protocol";
import { publishDiagnostics } from "./publisher";
import { APPLY_FIX, quickFixes } from "./quickFixes";

interface Settings {
  readonly enableDiagnostics?: boolean;
}

/** Editors do not complete inside strings unless one of these asks them to. */
const triggerCharacters = [...`"'\`.$(|=<,!~ `];

function capabilitiesFor(takesActions: boolean, options?: InitializationOptions): ServerCapabilities {
  return {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
    completionProvider: { triggerCharacters },
    hoverProvider: true,
    definitionProvider: true,
    codeActionProvider: takesActions ? { codeActionKinds: [CodeActionKind.QuickFix] } : true,
    executeCommandProvider: takesActions ? undefined : { commands: [APPLY_FIX] },
    semanticTokensProvider:
      options?.semanticTokens === false ? undefined : { legend: { tokenTypes, tokenModifiers: [] }, full: true },
  };
}

/** Answers one editor. `referencePath` is the file that keywords lead to. */
export function serve(connection: Connection, referencePath: string): void {
  const documents = new Documents();
  const enableDiagnostics = publishDiagnostics(connection, documents);
  let client: ClientCapabilities = {};
  const takesActions = (): boolean => !!client.textDocument?.codeAction?.codeActionLiteralSupport;

  /** An editor either sends its settings, or says that they changed and waits to be asked. */
  async function readSettings(sent?: Settings): Promise<void> {
    const canAsk = !sent && client.workspace?.configuration;
    const settings = canAsk ? ((await connection.workspace.getConfiguration(SECTION)) as Settings | null) : sent;
    enableDiagnostics(settings?.enableDiagnostics !== false);
  }
  const warn = (error: Error): void => connection.console.warn(`Could not read the settings: ${error.message}`);

  connection.onInitialize(({ capabilities, initializationOptions }) => {
    client = capabilities ?? {};
    return { serverInfo: { name: "reliant" }, capabilities: capabilitiesFor(takesActions(), initializationOptions) };
  });
  connection.onInitialized(() => {
    if (client.workspace?.didChangeConfiguration?.dynamicRegistration)
      connection.client.register(DidChangeConfigurationNotification.type, { section: SECTION }).catch(warn);
    readSettings().catch(warn);
  });
  connection.onDidChangeConfiguration((change) => void readSettings(change?.settings?.[SECTION]).catch(warn));

  connection.onCompletion(
    documents.answer((analysis, document, { position }) => {
      const takesSnippets = !!client.textDocument?.completion?.completionItem?.snippetSupport;
      return toCompletionItems(document, analysis.completions(document.offsetAt(position)), takesSnippets);
    }),
  );
  connection.onHover(
    documents.answer((analysis, document, { position }) => {
      const hover = analysis.hover(document.offsetAt(position));
      return hover ? toHover(document, hover, !!client.textDocument?.hover?.contentFormat?.includes("markdown")) : null;
    }),
  );
  connection.onDefinition(
    documents.answer((analysis, document, { position }) =>
      locationsOf(document, analysis.definitions(document.offsetAt(position)), referencePath),
    ),
  );
  connection.onCodeAction(
    documents.answer((analysis, document, params) => quickFixes(analysis, document, params, takesActions())),
  );
  connection.onExecuteCommand(async ({ command, arguments: [edit] = [] }) => {
    if (command === APPLY_FIX) await connection.workspace.applyEdit({ edit: edit as WorkspaceEdit });
  });
  connection.languages.semanticTokens.on(
    documents.answer((analysis, document) => toSemanticTokens(document, analysis.highlights())),
  );
  connection.onRequest(
    HIGHLIGHTS,
    documents.answer<HighlightsParams, HighlightsResult>((analysis, document) =>
      analysis.highlights().map((highlight) => ({ kind: highlight.kind, range: rangeOf(document, highlight) })),
    ),
  );

  documents.listen(connection);
  connection.listen();
}
