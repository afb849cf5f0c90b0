import type { ExtensionContext } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";
import type { InitializationOptions } from "../server/protocol";
import { Painter } from "./painter";

const languageIds = ["typescript", "typescriptreact", "javascript", "javascriptreact", "vue"];

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const initializationOptions: InitializationOptions = { semanticTokens: false };
  client = new LanguageClient(
    "reliant",
    "Reliant",
    { module: context.asAbsolutePath("server.cjs"), transport: TransportKind.ipc },
    { documentSelector: languageIds.map((language) => ({ language })), initializationOptions },
  );
  context.subscriptions.push(new Painter(client, languageIds));
  await client.start();
}

export async function deactivate(): Promise<void> {
  await client?.dispose();
}
