// The requests that are about names in Scheme files.
import {
  type ClientCapabilities,
  type Connection,
  MessageType,
  ShowMessageNotification,
  type ShowMessageParams,
  type TextDocumentPositionParams,
  type TextDocuments,
} from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { type Catalog, createCatalog } from "../lookup/catalog.js";
import { looksLikeSpec } from "../spec/scheme-file.js";
import { completions } from "./completion.js";
import { definitions, hover } from "./hover.js";
import { formatOfBuffer } from "./review.js";
import { type Place, placeIn } from "./scheme-file.js";
import type { Services } from "./services.js";
import { signatureHelp } from "./signature-help.js";

export function serveScheme(
  connection: Connection,
  buffers: TextDocuments<TextDocument>,
  services: Services,
  { textDocument: client }: ClientCapabilities,
): void {
  const refresh = catalogRefresher(connection, services);
  let catalog: Promise<Catalog> | undefined;
  // The SRFIs may have been edited or pulled since they were read.
  buffers.onDidOpen(({ document }) => {
    const isProgram = formatOfBuffer(document) === "scheme" && !looksLikeSpec(document.getText());
    if (isProgram) catalog = refresh(catalog);
  });
  buffers.onDidSave(() => {
    if (catalog) catalog = refresh(catalog);
  });

  const atPlace =
    <Result>(answer: (place: Place) => Result) =>
    async ({ textDocument, position }: TextDocumentPositionParams): Promise<Result | null> => {
      const buffer = buffers.get(textDocument.uri);
      if (!buffer || formatOfBuffer(buffer) !== "scheme") return null;
      catalog ??= refresh(undefined);
      return answer(placeIn(buffer, position, await catalog));
    };

  const markdown = client?.hover?.contentFormat?.includes("markdown") ?? false;
  const snippets = client?.completion?.completionItem?.snippetSupport ?? false;
  const parameters = client?.signatureHelp?.signatureInformation?.parameterInformation;
  connection.onHover(atPlace((place) => hover(place, markdown)));
  connection.onDefinition(atPlace(definitions));
  connection.onCompletion(atPlace((place) => completions(place, snippets)));
  connection.onSignatureHelp(
    atPlace((place) => signatureHelp(place, parameters?.labelOffsetSupport ?? false)),
  );
}

/** Loads the catalog after any load that is under way. With no SRFIs it is empty, and says so once. */
function catalogRefresher(
  connection: Connection,
  services: Services,
): (pending: Promise<Catalog> | undefined) => Promise<Catalog> {
  let told = false;
  return async (pending) => {
    await pending;
    const progress = pending ? undefined : connection.window.createWorkDoneProgress();
    void progress?.then((bar) => bar.begin("Reading the SRFIs"), ignore);
    try {
      return await services.loadCatalog();
    } catch (error) {
      const warning: ShowMessageParams = {
        type: MessageType.Warning,
        message: `srfidoc: ${(error as Error).message}`,
      };
      if (!told) void connection.sendNotification(ShowMessageNotification.type, warning);
      told = true;
      return createCatalog([]);
    } finally {
      void progress?.then((bar) => bar.done(), ignore);
    }
  };
}

/** A client may refuse to show progress. */
function ignore(): void {}
