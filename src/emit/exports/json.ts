import type { Document } from "../../model/document.js";
import type { DefinitionLine } from "../../model/exports.js";
import { FORMAT_VERSION } from "../../model/format-version.js";
import { printableJson } from "../../model/printable.js";

const OPENING = `{\n  "formatVersion": ${FORMAT_VERSION},\n  "documents": [\n`;
const CLOSING = "\n  ]\n}\n";

export function writeJson(documents: readonly Document[]): string {
  return `${printableJson({ formatVersion: FORMAT_VERSION, documents }, 2)}\n`;
}

const DEFINITIONS = `\n      "definitions": [`;

/**
 * One document's part of `writeJson`. The thread that read it makes this, to share the work. It goes
 * by definitions, since a string the size of a document is slow to allocate, search and encode.
 */
export function encodeDocument(document: Document): Uint8Array {
  const frame = indented({ ...document, definitions: [] }, 2);
  const at = frame.indexOf(DEFINITIONS) + DEFINITIONS.length;
  const definitions = document.definitions.flatMap((definition, index) => [
    index === 0 ? "\n" : ",\n",
    indented(definition, 4),
  ]);
  const closing = definitions.length > 0 ? "\n      " : "";
  return encode([frame.slice(0, at), ...definitions, closing, frame.slice(at)]);
}

/** The lines of a value that stands `depth` levels down. */
function indented(value: unknown, depth: number): string {
  for (let level = 0; level < depth; level++) value = [value];
  // Each level adds a line at each end, with its indent and a bracket.
  const added = depth * (depth + 1);
  return printableJson(value, 2).slice(added, -added);
}

const MOST_BYTES_PER_CHARACTER = 3;
let scratch = Buffer.alloc(0);

function encode(pieces: readonly string[]): Uint8Array {
  const most = pieces.reduce((sum, { length }) => sum + length, 0) * MOST_BYTES_PER_CHARACTER;
  if (scratch.length < most) scratch = Buffer.allocUnsafe(most);
  let end = 0;
  for (const piece of pieces) end += scratch.write(piece, end);
  return new Uint8Array(scratch.subarray(0, end));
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
