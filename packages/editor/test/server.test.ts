import { keywordDocs } from "@reliant/core/language";
import { keywords } from "@reliant/core/tree";
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { useBuild } from "./built";
import { connect, eventually } from "./client";
import { IMPORTS } from "./documents";

const folder = useBuild();
const server = join(folder, "server.cjs");

const everything = {
  workspace: { configuration: true, applyEdit: true, didChangeConfiguration: { dynamicRegistration: true } },
  textDocument: {
    hover: { contentFormat: ["markdown", "plaintext"] },
    completion: { completionItem: { snippetSupport: true } },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix"] } } },
  },
};

const fixesFor = (file, { range }, only) => file.ask("codeAction", { range, context: { diagnostics: [], only } });

describe.each([
  ["every capability", everything],
  ["no optional capability", {}],
])("with a client that announces %s", (_, capabilities) => {
  const isRich = capabilities === everything;
  let client;
  beforeAll(async () => void (client = await connect(server, capabilities)), 60_000);
  afterAll(async () => {
    const expected = isRich ? ["client/registerCapability", "workspace/configuration"] : [];
    const heard = client.heard.map(({ method }) => method);
    expect(await client.stop()).toBe(0);
    expect(heard).toEqual(expected);
  });

  describe.each([
    ["whole code", "typescript", (fields) => `${IMPORTS}const A = Interface({ ${fields} });`],
    [
      "half-typed code",
      "typescriptreact",
      (fields) => `${IMPORTS}if (a { show(<p title= />;\r\nconst A = Interface({ half: , ${fields}`,
    ],
    [
      "a Vue file",
      "vue",
      (fields) => `<template>😀</template>\r\n<script setup>${IMPORTS}Interface({ ${fields} })</script>`,
    ],
  ])("in %s", (_, language, around) => {
    const open = (fields) => client.open(around(fields), language);

    test("diagnostics mark the exact characters, and a quick fix clears them", async () => {
      const file = open(String.raw`"😀": "int", a: "when \u{1F600}>1 *? emial", b: "when nobody *? int"`);
      const [error, warning] = await file.diagnostics();
      expect([error, warning].map(({ range, severity }) => [file.document.getText(range), severity])).toEqual([
        ["emial", 1],
        ["nobody", 2],
      ]);
      expect(await fixesFor(file, error, ["refactor"])).toEqual([]);
      const fixes = await fixesFor(file, error);
      expect(fixes.map(({ title }) => title)).toEqual(["Write email", "Write =emial"]);
      expect(fixes[0]).toMatchObject(
        isRich ? { kind: "quickfix", diagnostics: [error] } : { command: "reliant.applyFix" },
      );
      file.edit(fixes[0].edit.changes[file.uri][0]);
      expect(await file.diagnostics()).toEqual([warning]);
    });

    test("semantic tokens cover type strings only, a line at a time", async () => {
      const file = open('a: "int(1,)", b: other("int"), c: `="x\r\ny"`');
      const { data } = await file.ask("semanticTokens/full");
      const { tokenTypes } = client.capabilities.semanticTokensProvider.legend;
      const lines = file.document.getText().split(/\r?\n/);
      const tokens = [];
      for (let at = 0, line = 0, column = 0; at < data.length; at += 5) {
        line += data[at];
        column = (data[at] ? 0 : column) + data[at + 1];
        tokens.push(`${tokenTypes[data[at + 3]]} ${lines[line].slice(column, column + data[at + 2])}`);
      }
      expect(tokens).toEqual(["type int", "number 1", 'enumMember ="x', 'enumMember y"']);
    });

    test("completion edits the text, with a snippet only where the client takes one", async () => {
      const file = open('k: "a|b", v: "when k.$st‸ *? int"');
      const { textEdit, insertTextFormat } = (await file.ask("completion")).find(
        ({ label }) => label === "$startsWith",
      );
      expect(file.document.getText(textEdit.range)).toBe("$st");
      expect([textEdit.newText, insertTextFormat]).toEqual(
        isRich ? ["\\$startsWith($0)", 2] : ["$startsWith()", undefined],
      );
      const choices = await open('k: "a|b", v: "when k=‸').ask("completion");
      expect(choices.map(({ label }) => label)).toEqual(["a", "b"]);
    });

    test("hover is Markdown only where the client takes it", async () => {
      const { contents } = await open('a: "em‸ail?"').ask("hover");
      expect(contents.kind).toBe(isRich ? "markdown" : "plaintext");
      expect(contents.value).toContain(isRich ? "```ts\nstring | undefined\n```" : "string | undefined\n\nAccepts");
      expect(contents.value).toContain(keywordDocs.email.summary);
      expect(contents.value).toContain("ada@example.com");
    });

    test("a name leads to its field", async () => {
      const file = open('v: "when ki‸nd *? int", "kind?": "a|b"');
      const [{ uri, range }] = await file.ask("definition");
      expect([uri, file.document.getText(range)]).toEqual([file.uri, '"kind?"']);
    });
  });

  test("every keyword leads to its section of the reference", async () => {
    for (const name of Object.keys(keywords)) {
      const [{ uri, range }] = await client.open(`${IMPORTS}Make.field("‸${name}")`).ask("definition");
      const lines = readFileSync(new URL(uri), "utf8").split("\n").slice(range.start.line);
      expect(lines.slice(0, 3)).toEqual([`## ${name}`, "", keywordDocs[name].summary]);
    }
  });

  test("a burst of edits ends in the diagnostics of the last, and closing clears them", async () => {
    const file = client.open(`${IMPORTS}Make.field("")`);
    for (const [index, newText] of [..."emial"].entries()) {
      const caret = { line: 1, character: 12 + index };
      file.edit({ range: { start: caret, end: caret }, newText });
    }
    expect((await file.diagnostics())[0].message).toBe('"emial" is not a type. Write email or =emial');
    file.close();
    await eventually(() => expect(file.published()).toEqual([]));
    expect(await file.ask("hover")).toBeNull();
  });

  test("a position outside any definition, or past the end, has nothing", async () => {
    const file = client.open(`${IMPORTS}const a = "em‸ail"`);
    for (const params of [{}, { position: { line: 99, character: 99 } }]) {
      const answers = await Promise.all(
        ["completion", "hover", "definition"].map((method) => file.ask(method, params)),
      );
      expect(answers).toEqual([[], null, []]);
    }
  });

  test("the user's code is never run", async () => {
    const trace = join(folder, "trace");
    const write = `require("fs").writeFileSync(${JSON.stringify(trace)}, "")`;
    const file = client.open(
      `${IMPORTS}${write}; Interface({ a: ${write}, b: \`\${${write}}\`, c: "emial" })`,
      "javascript",
    );
    expect(await file.diagnostics()).toHaveLength(1);
    expect(existsSync(trace)).toBe(false);
  });
});

async function start(capabilities, answers) {
  const client = await connect(server, capabilities, answers);
  onTestFinished(client.stop);
  return client;
}

test("the user's words stay text in a hover", async () => {
  const client = await start(everything);
  const { contents } = await client.open(IMPORTS + "Make.field(\"‸'![a](b) <i> ```'\")").ask("hover");
  expect(contents.value.split("\n\n")).toEqual([
    '````ts\n"![a](b) <i> ```"\n````',
    'Accepts "!\\[a\\](b) \\<i\\> \\`\\`\\`".',
    'Examples: ````"![a](b) <i> ```"````',
  ]);
});

test("a quick fix that is a command applies its edit", async () => {
  const client = await start({ workspace: { applyEdit: true } }, { "workspace/applyEdit": () => ({ applied: true }) });
  const file = client.open(`${IMPORTS}Make.field("emial")`);
  const [fix] = await fixesFor(file, (await file.diagnostics())[0]);
  expect(client.capabilities.executeCommandProvider.commands).toContain(fix.command);
  await client.connection.sendRequest("workspace/executeCommand", fix);
  file.edit(client.heard[0].params.edit.changes[file.uri][0]);
  expect(await file.diagnostics()).toEqual([]);
});

test.each(["sends", "is asked for"])("reliant.enableDiagnostics, from a client that %s its settings", async (way) => {
  const reliant = { enableDiagnostics: true };
  const client = await start(way === "sends" ? {} : everything, { "workspace/configuration": () => [reliant] });
  const file = client.open(`${IMPORTS}Make.field("emial")`);
  for (const enabled of [true, false, true]) {
    reliant.enableDiagnostics = enabled;
    const settings = way === "sends" ? { reliant } : null;
    await client.connection.sendNotification("workspace/didChangeConfiguration", { settings });
    await eventually(() => expect(file.published()).toHaveLength(enabled ? 1 : 0));
  }
});

test("started without a transport, it says how to start it", () => {
  const { status, stderr } = spawnSync(process.execPath, [server], { encoding: "utf8" });
  expect([status, stderr]).toEqual([2, expect.stringContaining("--stdio")]);
});
