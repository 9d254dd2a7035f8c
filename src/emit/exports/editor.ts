import { importForm, libraryOf } from "../../lookup/library.js";
import { snippetOf } from "../../lookup/snippet.js";
import { byStanding } from "../../lookup/standing.js";
import { isImportable, librariesOf } from "../../model/binding.js";
import type { Definition } from "../../model/definition.js";
import type { Document } from "../../model/document.js";
import type { EditorEntry, EditorIndex } from "../../model/exports.js";
import { FORMAT_VERSION } from "../../model/format-version.js";
import { printableJson } from "../../model/printable.js";
import { labelOf } from "../../signature/label.js";
import { slotsOf } from "../../signature/slots.js";

export function writeEditorIndex(documents: readonly Document[]): string {
  const names = new Map<string, EditorEntry[]>();
  for (const document of documents.toSorted(byStanding)) {
    for (const definition of document.definitions.filter(isImportable)) {
      const entries = names.get(definition.name) ?? [];
      entries.push(editorEntry(document, definition));
      names.set(definition.name, entries);
    }
  }
  const index: EditorIndex = { formatVersion: FORMAT_VERSION, names: Object.fromEntries(names) };
  return `${printableJson(index)}\n`;
}

function editorEntry(document: Document, definition: Definition): EditorEntry {
  const { name, kind, summary, url } = definition;
  const library = libraryOf(document, definition);
  return {
    srfi: document.srfi,
    status: document.status,
    kind,
    library,
    libraries: librariesOf(definition),
    import: library && importForm(library),
    signatures: definition.signatures.map((signature) => ({
      label: labelOf(signature),
      parameters: slotsOf(signature).map(({ range }) => range),
      snippet: snippetOf(name, kind, signature),
    })),
    summary,
    url,
  };
}
