// The requests that are about SRFI documents and spec files.
import {
  type ClientCapabilities,
  CodeActionKind,
  type Connection,
  type Diagnostic,
  DiagnosticSeverity,
  type TextDocuments,
} from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { printable } from "../model/printable.js";
import { diagnosticsOf, quickFixes } from "./diagnostics.js";
import { flatOutline } from "./outline.js";
import { review, type Review } from "./review.js";
import type { Services } from "./services.js";

/** How long typing has to pause before the findings are brought up to date. */
const PAUSE_MS = 200;

export function serveDocuments(
  connection: Connection,
  buffers: TextDocuments<TextDocument>,
  services: Services,
  { textDocument: client }: ClientCapabilities,
): void {
  const reviews = new Map<string, Promise<Review>>();
  const timers = new Map<string, NodeJS.Timeout>();

  const reviewOf = (uri: string): Promise<Review> | undefined => {
    const buffer = buffers.get(uri);
    if (buffer && !reviews.has(uri)) reviews.set(uri, review(buffer, services));
    return reviews.get(uri);
  };
  const publish = async (uri: string): Promise<void> => {
    const version = buffers.get(uri)?.version;
    const pending = reviewOf(uri);
    const diagnostics = (await pending?.then(diagnosticsOf, failureOf)) ?? [];
    if (reviews.get(uri) === pending)
      await connection.sendDiagnostics({ uri, version, diagnostics });
  };
  const invalidate = ({ uri }: TextDocument): void => {
    reviews.delete(uri);
    clearTimeout(timers.get(uri));
    timers.set(
      uri,
      setTimeout(() => void publish(uri), PAUSE_MS),
    );
  };

  buffers.onDidChangeContent(({ document }) => invalidate(document));
  buffers.onDidClose(({ document }) => invalidate(document));
  // A document's findings depend on the files around it too.
  buffers.onDidSave(() => buffers.all().forEach(invalidate));

  // A review that failed has been reported as a finding.
  const settled = async (uri: string): Promise<Review | undefined> =>
    reviewOf(uri)?.catch(() => undefined);
  connection.onDocumentSymbol(async ({ textDocument }) => {
    const outline = (await settled(textDocument.uri))?.outline ?? [];
    const nests = client?.documentSymbol?.hierarchicalDocumentSymbolSupport;
    return nests ? outline : flatOutline(textDocument.uri, outline);
  });
  connection.onCodeAction(async ({ textDocument, range, context }) => {
    // The empty kind is the root of all kinds.
    if (context.only?.every((kind) => kind !== CodeActionKind.QuickFix && kind !== "")) return [];
    const current = await settled(textDocument.uri);
    return current ? quickFixes(current, range) : [];
  });
}

/** A bad configuration file, say, stands on the first line, where it is seen and not in the way. */
function failureOf(error: Error): Diagnostic[] {
  const start = { line: 0, character: 0 };
  const message = printable(`This file could not be checked: ${error.message}`);
  return [
    {
      range: { start, end: start },
      severity: DiagnosticSeverity.Error,
      source: "srfidoc",
      message,
    },
  ];
}
