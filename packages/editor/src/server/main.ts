import { join } from "node:path";
import { createConnection } from "vscode-languageserver/node";
import { serve } from "./serve";

if (!process.argv.some((argument) => /^--(?:stdio|node-ipc|socket|pipe)\b/.test(argument))) {
  console.error("This is a language server, for an editor to start: node server.cjs --stdio");
  process.exit(2);
}

serve(createConnection(), join(__dirname, "reference.md"));
