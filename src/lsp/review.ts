// Reads an SRFI document or a spec file in an editor's buffer, once for each version of it.
import { parse } from "node:path";
import { fileURLToPath } from "node:url";
import type { DocumentSymbol } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Extraction } from "../extract/extraction.js";
import { readForms } from "../lookup/forms.js";
import type { Finding } from "../model/finding.js";
import { formatOf } from "../read/format.js";
import { type Source, type SourceFormat, sourceFromText } from "../read/source.js";
import { checkSpec } from "../spec/check-spec.js";
import { looksLikeSpec } from "../spec/scheme-file.js";
import { documentOutline, specOutline } from "./outline.js";
import type { Services } from "./services.js";

export interface Review {
  /** The buffer as it was when it was read. Positions and edits refer to this. */
  buffer: TextDocument;
  path: string;
  findings: Finding[];
  outline: DocumentSymbol[];
}

/** A repository's other pages, which name the SRFI without being it. */
const SIDE_PAGES = /^(?:index|readme)$/i;

export function formatOfBuffer(buffer: TextDocument): SourceFormat {
  const { uri, languageId } = buffer;
  if (/\.(?:(?:svn|trac)?wiki|trac)$/i.test(uri)) return formatOf(uri, buffer.getText());
  if (languageId === "markdown" || /\.(md|markdown)$/i.test(uri)) return "markdown";
  return languageId.endsWith("html") || /\.x?html?$/i.test(uri) ? "html" : "scheme";
}

/** Any other file, such as a Scheme program or an ordinary web page, has nothing to report. */
export async function review(live: TextDocument, services: Services): Promise<Review> {
  const buffer = TextDocument.create(live.uri, live.languageId, live.version, live.getText());
  const path = buffer.uri.startsWith("file:") ? fileURLToPath(buffer.uri) : "-";
  const source: Source = {
    ...sourceFromText(buffer.getText(), path),
    format: formatOfBuffer(buffer),
  };
  const nothing: Review = { buffer, path, findings: [], outline: [] };

  if (source.format === "scheme") {
    if (!looksLikeSpec(source.text)) return nothing;
    const outline = specOutline(buffer, readForms(source.text).lists);
    return { ...nothing, outline, findings: checkSpec(source) };
  }
  const extraction = await services.extract(source);
  if (!isSrfi(extraction)) return nothing;
  const { lintFile } = await import("../lint/files/lint-file.js");
  const outline = documentOutline(buffer, extraction);
  return { ...nothing, outline, findings: lintFile(extraction) };
}

function isSrfi({ page, metadata, places, definitions }: Extraction): boolean {
  const { name } = parse(page.source.path);
  const looksLikeDraft = places.abstract !== undefined && definitions.length > 0;
  if (SIDE_PAGES.test(name)) return looksLikeDraft;
  return (
    looksLikeDraft || /^srfi-/i.test(name) || metadata.srfi !== null || metadata.status !== null
  );
}
