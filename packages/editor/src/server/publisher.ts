import type { Connection } from "vscode-languageserver";
import { toDiagnostic } from "./convert";
import type { Documents } from "./documents";

/** Keeps the editor's diagnostics current. Gives the function that turns them on or off. */
export function publishDiagnostics(connection: Connection, documents: Documents): (enabled: boolean) => void {
  const stale = new Set<string>();
  let isEnabled = true;

  function flush(): void {
    for (const uri of stale) {
      stale.delete(uri);
      const document = documents.get(uri);
      try {
        const found = document && isEnabled ? documents.analysisOf(document).diagnostics() : [];
        const diagnostics = found.map((diagnostic) => toDiagnostic(document!, diagnostic));
        void connection.sendDiagnostics({ uri, version: document?.version, diagnostics });
      } catch (error) {
        connection.console.error(`Could not check ${uri}: ${(error as Error).stack}`);
      }
    }
  }

  /** The timer lets edits that have already arrived go first, so that a burst of them is checked once. */
  function refresh(uri: string): void {
    if (!stale.size) setTimeout(flush, 2);
    stale.add(uri);
  }

  documents.onDidChangeContent(({ document }) => refresh(document.uri));
  documents.onDidClose(({ document }) => refresh(document.uri));
  return (enabled) => {
    if (enabled === isEnabled) return;
    isEnabled = enabled;
    documents.keys().forEach(refresh);
  };
}
