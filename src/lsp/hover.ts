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
  const document = importedDocument(place);
  if (!token || (entries.length === 0 && !document)) return null;

  let value: string;
  if (document) value = markdown ? documentMarkdown(document) : documentTitle(document);
  else if (markdown) value = entries.map(entryMarkdown).join("\n\n---\n\n");
  else value = paint(entryLines(entries, PLAIN_WIDTH), false);
  return {
    contents: { kind: markdown ? "markdown" : "plaintext", value: printable(value) },
    range: rangeOf(buffer, token),
  };
}

export function definitions(place: Place): Location[] {
  const document = importedDocument(place);
  if (document) return [locationOf(document.path, { line: 1, column: 1 })];
  return meaningOf(place, place.token).map((entry) =>
    locationOf(entry.document.path, entry.definition.position),
  );
}

/** The SRFI whose library name the cursor is on. */
function importedDocument({ inImport, token, around, catalog }: Place): Document | undefined {
  if (!inImport || !token) return undefined;
  const libraries = [token, ...around.slice(0, 1)].flatMap(librariesOf);
  const library = libraries.find(({ srfi }) => String(srfi) === token.text) ?? libraries[0];
  return library && catalog.srfis.get(library.srfi)?.document;
}

function entryMarkdown({ document, definition }: Entry): string {
  const { name, signatures, description, url } = definition;
  const labels = signatures.length > 0 ? signatures.map(labelOf) : [name];
  const library = libraryOf(document, definition);
  const facts = [
    kindName(definition),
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

function documentMarkdown(document: Document): string {
  return `${titleLink(document, document.url)}\n\n${document.abstract ?? ""}`.trimEnd();
}

function titleLink(document: Document, url: string | null): string {
  const title = documentTitle(document).replace(/[\\`*_[\]<&]/g, "\\$&");
  const { status } = document;
  const mark = status === "final" || status === null ? "" : ` **(${status})**`;
  return (url === null ? title : `[${title}](<${url}>)`) + mark;
}
