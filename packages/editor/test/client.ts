import { spawn } from "node:child_process";
import { once } from "node:events";
import { vi } from "vitest";
import { createProtocolConnection } from "vscode-languageserver-protocol/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { withCaret } from "./documents";

export const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 5 });

/** Starts the server as an editor would. `answers` gives the client's reply to each request from the server. */
export async function connect(server, capabilities, answers = {}) {
  const child = spawn(process.execPath, [server, "--stdio"], { stdio: ["pipe", "pipe", "inherit"] });
  const connection = createProtocolConnection(child.stdout, child.stdin);
  const heard = [];
  const published = new Map();
  connection.onRequest((method, params) => (heard.push({ method, params }), answers[method]?.(params) ?? null));
  connection.onNotification("window/logMessage", (params) => heard.push({ method: "window/logMessage", params }));
  connection.onNotification("textDocument/publishDiagnostics", (params) => published.set(params.uri, params));
  connection.listen();
  const offered = await connection.sendRequest("initialize", { processId: process.pid, rootUri: null, capabilities });
  await connection.sendNotification("initialized", {});
  let count = 0;

  function open(marked, languageId = "typescript") {
    const { text, offset } = withCaret(marked);
    const uri = `untitled:${++count}`;
    const document = TextDocument.create(uri, languageId, 1, text);
    connection.sendNotification("textDocument/didOpen", { textDocument: { uri, languageId, version: 1, text } });
    const position = document.positionAt(offset);
    return {
      uri,
      document,
      ask: (method, params) =>
        connection.sendRequest(`textDocument/${method}`, { textDocument: { uri }, position, ...params }),
      published: () => published.get(uri)?.diagnostics,
      async diagnostics() {
        await eventually(() => {
          if (published.get(uri)?.version !== document.version) throw new Error("No diagnostics for this version");
        });
        return published.get(uri).diagnostics;
      },
      edit({ range, newText }) {
        const contentChanges = [{ range, text: newText }];
        TextDocument.update(document, contentChanges, document.version + 1);
        const textDocument = { uri, version: document.version };
        connection.sendNotification("textDocument/didChange", { textDocument, contentChanges });
      },
      close: () => connection.sendNotification("textDocument/didClose", { textDocument: { uri } }),
    };
  }

  async function stop() {
    const exited = once(child, "exit");
    await connection.sendRequest("shutdown");
    await connection.sendNotification("exit");
    const [code] = await exited;
    connection.dispose();
    return code;
  }

  return { connection, capabilities: offered.capabilities, heard, open, stop };
}
