// An editor for tests: it starts the built command, and speaks the protocol to it.
import { spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { onTestFinished } from "vitest";
import { createProtocolConnection } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { type Files, folderWith } from "../../../support/command.js";

const MODERN = {
  workspace: { workspaceEdit: { documentChanges: true } },
  textDocument: { hover: { contentFormat: ["markdown"] } },
};

/** Starts a server in a folder that holds the files, until the test ends. */
export async function startEditor(files: Files = {}, { args = [], nodeArgs = [], capabilities = MODERN } = {}) {
  const folder = folderWith(files);
  const server = spawn(process.execPath, [...nodeArgs, resolve("dist/cli/main.cjs"), "lsp", ...args], { cwd: folder });
  const exited = once(server, "exit").then(([status]) => status);
  const connection = createProtocolConnection(server.stdout, server.stdin);
  onTestFinished(async () => {
    server.stdin.end();
    await exited;
    connection.dispose();
  });
  const [published, messages, events, documents] = [[], [], new EventEmitter(), new Map()];
  connection.onNotification("textDocument/publishDiagnostics", (params) => {
    published.push(params);
    events.emit("published");
  });
  connection.onNotification("window/showMessage", ({ message }) => void messages.push(message));
  connection.listen();
  await connection.sendRequest("initialize", { processId: null, rootUri: null, capabilities });
  await connection.sendNotification("initialized", {});

  const uriOf = (name: string) => (name.startsWith("untitled:") ? name : pathToFileURL(join(folder, name)).href);
  const requestAt = (name: string, text: string) => {
    const document = documents.get(name);
    return { textDocument: { uri: uriOf(name) }, position: document.positionAt(document.getText().indexOf(text)) };
  };
  return {
    ...{ folder, server, exited, connection, published, messages },
    /** Opens a document, or replaces its text. */
    type(name: string, text: string, languageId = "") {
      const [uri, version] = [uriOf(name), (documents.get(name)?.version ?? 0) + 1];
      documents.set(name, TextDocument.create(uri, languageId, version, text));
      return version === 1
        ? connection.sendNotification("textDocument/didOpen", { textDocument: { uri, languageId, version, text } })
        : connection.sendNotification("textDocument/didChange", {
            textDocument: { uri, version },
            contentChanges: [{ text }],
          });
    },
    close(name: string) {
      documents.delete(name);
      return connection.sendNotification("textDocument/didClose", { textDocument: { uri: uriOf(name) } });
    },
    /** Waits until the diagnostics of a document's latest version have these codes. Each comes with the text that it marks. */
    async shows(name: string, ...codes: string[]) {
      for (;;) {
        const document = documents.get(name);
        const { version, diagnostics } = published.findLast(({ uri }) => uri === uriOf(name)) ?? {};
        if (version === document?.version && diagnostics?.map(({ code }) => code).join() === codes.join())
          return diagnostics.map((each) => ({ ...each, marked: document?.getText(each.range) }));
        await once(events, "published", { signal: AbortSignal.timeout(60_000) }).catch(() => {
          throw new Error(`${name} should show [${codes}], and shows ${JSON.stringify(diagnostics)}`);
        });
      }
    },
    /** The code actions at some text, each with the document as it would leave it. */
    async actions(name: string, text: string, only?: string[]) {
      const { textDocument, position } = requestAt(name, text);
      const request = { textDocument, range: { start: position, end: position }, context: { diagnostics: [], only } };
      return (await connection.sendRequest("textDocument/codeAction", request)).map((action) => {
        const edits = action.edit.documentChanges?.[0].edits ?? action.edit.changes[uriOf(name)];
        return { ...action, result: TextDocument.applyEdits(documents.get(name), edits) };
      });
    },
    hover: (name: string, text: string) => connection.sendRequest("textDocument/hover", requestAt(name, text)),
  };
}
