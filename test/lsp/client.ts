// Drives the built server over standard input and output, with the protocol's own client library.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, onTestFinished } from "vitest";
import { createProtocolConnection } from "vscode-languageserver-protocol/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { binary, scratch } from "../helpers.js";

const CAPABLE = {
  textDocument: {
    hover: { contentFormat: ["markdown"] },
    completion: { completionItem: { snippetSupport: true } },
    signatureHelp: { signatureInformation: { parameterInformation: { labelOffsetSupport: true } } },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
  },
};

/** `whenDone` takes what ends the server, which is by default the end of the test. */
export async function startClient(env, capabilities = CAPABLE, whenDone = onTestFinished) {
  const server = spawn(process.execPath, [binary, "lsp", "--stdio"], {
    env: { ...process.env, ...env },
  });
  const connection = createProtocolConnection(server.stdout, server.stdin);
  whenDone(() => {
    connection.dispose();
    server.kill();
  });
  const messages = [];
  const waiting = new Map();
  connection.onNotification("window/showMessage", ({ message }) => void messages.push(message));
  connection.onNotification("textDocument/publishDiagnostics", ({ uri, version, diagnostics }) => {
    waiting.get(`${uri} ${version}`)?.(diagnostics);
  });
  connection.listen();
  await connection.sendRequest("initialize", { processId: null, rootUri: null, capabilities });
  await connection.sendNotification("initialized", {});
  const folder = scratch({}, whenDone);
  let opened = 0;

  /** Opens a buffer. A `‸` in the text marks the cursor. */
  async function open(marked, path = join(folder, `${++opened}.scm`), languageId = "scheme") {
    const uri = pathToFileURL(path).href;
    const text = marked.replace("‸", "");
    const buffer = TextDocument.create(uri, languageId, 1, text);
    const position = buffer.positionAt(Math.max(marked.indexOf("‸"), 0));
    const notify = (method, params) =>
      connection.sendNotification(`textDocument/${method}`, params);
    const published = (version) =>
      new Promise((resolve) => waiting.set(`${uri} ${version}`, resolve));
    const diagnostics = published(1);
    await notify("didOpen", { textDocument: { uri, languageId, version: 1, text } });
    return {
      uri,
      buffer,
      diagnostics,
      ask: (method, params = {}) =>
        connection.sendRequest(`textDocument/${method}`, {
          textDocument: { uri },
          position,
          ...params,
        }),
      save: () => notify("didSave", { textDocument: { uri } }),
      /** These two resolve to the findings that follow. */
      edit(edits) {
        const contentChanges = edits
          .toReversed()
          .map(({ range, newText }) => ({ range, text: newText }));
        const version = buffer.version + 1;
        TextDocument.update(buffer, contentChanges, version);
        void notify("didChange", { textDocument: { uri, version }, contentChanges });
        return published(version);
      },
      close() {
        void notify("didClose", { textDocument: { uri } });
        return published(undefined);
      },
    };
  }

  return {
    messages,
    open,
    ask: async (method, marked) => (await open(marked)).ask(method),
    shutDown: () => connection.sendRequest("shutdown"),
    /** Resolves to the exit code. */
    async stop() {
      await connection.sendRequest("shutdown");
      void connection.sendNotification("exit");
      return (await once(server, "exit"))[0];
    },
  };
}

/** One server for the tests of a file, as an editor has one for all its buffers. */
export function sharedClient(environment) {
  const endings = [];
  const whenDone = (end) => endings.push(end);
  afterAll(() => endings.forEach((end) => end()));
  let client;
  return () => (client ??= startClient(environment(whenDone), CAPABLE, whenDone));
}
