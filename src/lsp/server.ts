import { TextDocument } from "vscode-languageserver-textdocument";
import {
  CodeActionKind,
  createConnection,
  type ServerCapabilities,
  TextDocuments,
  TextDocumentSyncKind,
} from "vscode-languageserver/node";
import { serveDocuments } from "./serve-documents.js";
import { serveScheme } from "./serve-scheme.js";
import type { Services } from "./services.js";

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  hoverProvider: true,
  definitionProvider: true,
  completionProvider: {},
  signatureHelpProvider: { triggerCharacters: [" "], retriggerCharacters: [")"] },
  documentSymbolProvider: true,
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
};

/** Serves one editor on standard input and output, until it says to exit or goes away. */
export function startServer(services: Services): void {
  const connection = createConnection(process.stdin, process.stdout);
  const buffers = new TextDocuments(TextDocument);
  connection.onInitialize(({ capabilities }) => {
    serveScheme(connection, buffers, services, capabilities);
    serveDocuments(connection, buffers, services, capabilities);
    return {
      capabilities: CAPABILITIES,
      serverInfo: { name: "srfidoc", version: services.version },
    };
  });
  buffers.listen(connection);
  connection.listen();
}
