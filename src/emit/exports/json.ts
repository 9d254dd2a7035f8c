import type { Document } from "../../model/document.js";
import type { DefinitionLine } from "../../model/exports.js";
import { FORMAT_VERSION } from "../../model/format-version.js";
import { printableJson } from "../../model/printable.js";

const OPENING = `{\n  "formatVersion": ${FORMAT_VERSION},\n  "documents": [\n`;
const CLOSING = "\n  ]\n}\n";

export function writeJson(documents: readonly Document[]): string {
  return `${printableJson({ formatVersion: FORMAT_VERSION, documents }, 2)}\n`;
}

/** One document's part of `writeJson`. The thread that read it makes this, to share the work. */
export function encodeDocument(document: Document): Uint8Array {
  return new TextEncoder().encode(writeJson([document]).slice(OPENING.length, -CLOSING.length));
}

/** In pieces, since copying a large index into one takes as long as writing it. */
export function joinDocuments(parts: readonly Uint8Array[]): (string | Uint8Array)[] {
  return [...parts.flatMap((part, index) => [index === 0 ? OPENING : ",\n", part]), CLOSING];
}

/** A definition a line. Each line stands alone, so each carries the version. */
export function writeJsonLines(documents: readonly Document[]): string {
  const lines = documents.flatMap(({ srfi, status, path, definitions }) =>
    definitions.map((definition): DefinitionLine => {
      return { formatVersion: FORMAT_VERSION, srfi, status, path, ...definition };
    }),
  );
  return lines.map((line) => `${printableJson(line)}\n`).join("");
}
