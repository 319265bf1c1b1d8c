import { resolve } from "node:path";
import { type CancellationToken, createConnection, TextDocumentSyncKind, TextDocuments } from "vscode-languageserver";
import { createProtocolConnection } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { DEFAULT_LIMITS } from "../../../core/limits.js";
import { Status } from "../../failure.js";
import { type CommonOptions, limitsOf } from "../../options.js";
import type { Terminal } from "../../output/terminal.js";
import { ACTION_KINDS, CodeActions } from "./actions.js";
import { hoverOf } from "./hover.js";
import { Thread } from "./thread.js";
import { Workspace } from "./workspace.js";

/** The flags of `reglang lsp`. */
export interface LspOptions extends CommonOptions {
  readonly config?: string;
}

/** The time that the quick thread gives one pattern. */
const QUICK_TIMEOUT_MS = 500;
const DISK_POLL_MS = 1000;

/** `reglang lsp` */
export async function runLsp(_operands: string[], options: LspOptions, terminal: Terminal): Promise<Status> {
  const { host } = terminal;
  if (host.stdin.isTTY) await terminal.tell("This is a language server, for an editor to start. Ctrl-C ends it.");
  const [limits, directory] = [limitsOf(options), resolve(host.directory)];
  const config = options.config && resolve(directory, options.config);
  const timeoutMs = Math.min(limits.timeoutMs ?? DEFAULT_LIMITS.timeoutMs, QUICK_TIMEOUT_MS);
  const thorough = new Thread(host, { limits, directory, config });
  const quick = new Thread(host, { limits: { ...limits, timeoutMs }, directory, config });

  // The library's own watchdog would end the process, which is the caller's to end.
  const watchDog = { shutdownReceived: false, initialize: () => {}, exit: () => {} };
  const connection = createConnection((logger) => {
    const protocol = createProtocolConnection(host.stdin, host.stdout, logger);
    protocol.onClose(() => watchDog.exit());
    return protocol;
  }, watchDog);
  const workspace = new Workspace(connection, { thorough, quick });

  connection.onInitialize(({ capabilities }) => {
    const actions = new CodeActions(quick, capabilities);
    connection.onCodeAction((request, token) => {
      const file = workspace.get(request.textDocument.uri);
      return file ? actions.at(file, workspace.sourceOf(file), request, signalOf(token)) : [];
    });
    connection.onHover(async ({ textDocument, position }, token) => {
      const file = workspace.get(textDocument.uri);
      if (file === undefined) return null;
      const request = { source: workspace.sourceOf(file), offset: file.text.offsetAt(position) };
      const description = await quick.run("describe", request, signalOf(token));
      return description ? hoverOf(description, file.text, capabilities, terminal) : null;
    });
    return {
      serverInfo: { name: "reglang" },
      capabilities: {
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
        codeActionProvider: { codeActionKinds: Object.values(ACTION_KINDS) },
        hoverProvider: true,
      },
    };
  });

  const documents = new TextDocuments(TextDocument);
  documents.onDidChangeContent(({ document }) => workspace.update(document));
  documents.onDidClose(({ document }) => workspace.close(document.uri));
  documents.onDidSave(() => workspace.refresh());
  documents.listen(connection);
  connection.onShutdown(() => workspace.end());
  const poll = setInterval(() => workspace.refresh(), DISK_POLL_MS);

  await new Promise<void>((end) => {
    watchDog.exit = end;
    connection.listen();
  });
  clearInterval(poll);
  workspace.end();
  connection.dispose();
  host.stdin.destroy();
  await Promise.all([thorough.close(), quick.close()]);
  return watchDog.shutdownReceived ? Status.success : Status.negative;
}

function signalOf(token: CancellationToken): AbortSignal {
  const controller = new AbortController();
  if (token.isCancellationRequested) controller.abort();
  else token.onCancellationRequested(() => controller.abort());
  return controller.signal;
}
