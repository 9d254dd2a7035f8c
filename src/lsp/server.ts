import { TextDocument } from "vscode-languageserver-textdocument";
import {
  CodeActionKind,
  createConnection,
  ErrorCodes,
  Message,
  type MessageStrategy,
  ResponseError,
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

const TOO_LATE = "srfidoc/tooLate";

/** After `shutdown`, the protocol has every request fail, and leaves only `exit` to be heard. */
function refuseAfterShutdown(): MessageStrategy {
  let isShutDown = false;
  return {
    handleMessage(message, next) {
      if (Message.isRequest(message)) {
        if (isShutDown) return next({ ...message, method: TOO_LATE } as Message);
        isShutDown = message.method === "shutdown";
      } else if (isShutDown && Message.isNotification(message) && message.method !== "exit") {
        return undefined;
      }
      return next(message);
    },
  };
}

/** Serves one editor on standard input and output, until it says to exit or goes away. */
export function startServer(services: Services): void {
  const connection = createConnection(process.stdin, process.stdout, {
    messageStrategy: refuseAfterShutdown(),
  });
  connection.onRequest(TOO_LATE, () => {
    throw new ResponseError(ErrorCodes.InvalidRequest, "the server has been shut down");
  });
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
