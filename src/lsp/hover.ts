// Hover and go-to-definition: what the name, or the imported library, under the cursor is.
import type { Hover, Location } from "vscode-languageserver";
import { entryLines } from "../emit/terminal/show.js";
import { paint } from "../emit/terminal/styled.js";
import { documentTitle, type Entry, kindName } from "../lookup/entry.js";
import { librariesOf } from "../lookup/imports.js";
import { importForm, libraryOf } from "../lookup/library.js";
import type { Document } from "../model/document.js";
import { printable } from "../model/printable.js";
import { labelOf } from "../signature/label.js";
import { locationOf, rangeOf } from "./ranges.js";
import { meaningOf, type Place } from "./scheme-file.js";

const PLAIN_WIDTH = 80;

export function hover(place: Place, markdown: boolean): Hover | null {
  const { buffer, token } = place;
  const entries = meaningOf(place, token);
  const documents = importedDocuments(place);
  if (!token || entries.length + documents.length === 0) return null;

  let value: string;
  if (documents.length > 0) value = documentsText(documents, markdown);
  else if (markdown) value = entries.map(entryMarkdown).join("\n\n---\n\n");
  else value = paint(entryLines(entries, PLAIN_WIDTH), false);
  return {
    contents: { kind: markdown ? "markdown" : "plaintext", value: printable(value) },
    range: rangeOf(buffer, token),
  };
}

export function definitions(place: Place): Location[] {
  const documents = importedDocuments(place);
  if (documents.length > 0)
    return documents.map(({ path }) => locationOf(path, { line: 1, column: 1 }));
  return meaningOf(place, place.token).map((entry) =>
    locationOf(entry.document.path, entry.definition.position),
  );
}

/** The SRFIs whose library name the cursor is on. */
function importedDocuments({ inImport, token, around, catalog }: Place): Document[] {
  if (!inImport || !token) return [];
  const libraries = [token, ...around.slice(0, 1)].flatMap(librariesOf);
  const pointed = libraries.filter(({ srfi }) => String(srfi) === token.text);
  return (pointed.length > 0 ? pointed : libraries).flatMap(
    ({ srfi }) => catalog.srfis.get(srfi)?.document ?? [],
  );
}

function entryMarkdown({ document, definition }: Entry): string {
  const { name, signatures, description, url } = definition;
  const labels = signatures.length > 0 ? signatures.map(labelOf) : [name];
  const library = libraryOf(document, definition);
  const facts = [
    (definition.optional ? "optional " : "") + kindName(definition),
    titleLink(document, url),
    library && `\`${importForm(library)}\``,
  ];
  return [
    ["```scheme", ...labels, "```"].join("\n"),
    description,
    facts.filter(Boolean).join(" · "),
  ]
    .filter(Boolean)
    .join("\n\n");
}

/** The abstract of one SRFI, or the titles of the several that a library such as `(scheme base)` has. */
function documentsText(documents: readonly Document[], markdown: boolean): string {
  if (!markdown) return documents.map(documentTitle).join("\n");
  const [only, ...others] = documents;
  if (only && others.length === 0)
    return `${titleLink(only, only.url)}\n\n${only.abstract ?? ""}`.trimEnd();
  return ["Includes:\n", ...documents.map((each) => `- ${titleLink(each, each.url)}`)].join("\n");
}

function titleLink(document: Document, url: string | null): string {
  const title = documentTitle(document).replace(/[\\`*_[\]<&]/g, "\\$&");
  const { status } = document;
  const mark = status === "final" || status === null ? "" : ` **(${status})**`;
  return (url === null ? title : `[${title}](<${url}>)`) + mark;
}
