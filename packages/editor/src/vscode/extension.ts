import type { ExtensionContext } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";
import type { InitializationOptions } from "../server/protocol";
import { Painter } from "./painter";

const languageIds = ["typescript", "typescriptreact", "javascript", "javascriptreact", "vue", "svelte"];

/** Other schemes are copies, such as the old side of a diff, whose mistakes nobody can mend. */
const documentSelector = languageIds.flatMap((language) =>
  ["file", "untitled"].map((scheme) => ({ language, scheme })),
);

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const initializationOptions: InitializationOptions = { semanticTokens: false };
  client = new LanguageClient(
    "reliant",
    "Reliant",
    { module: context.asAbsolutePath("server.cjs"), transport: TransportKind.ipc },
    { documentSelector, initializationOptions },
  );
  context.subscriptions.push(new Painter(client, documentSelector));
  await client.start();
}

export async function deactivate(): Promise<void> {
  await client?.dispose();
}
