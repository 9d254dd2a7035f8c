// Our positions count from 1 and an editor's from 0. Both count columns in UTF-16 code units.
import { pathToFileURL } from "node:url";
import type { Position as EditorPosition, Location, Range } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Position } from "../model/position.js";
import type { Extent } from "../sexp/datum.js";

export function toEditor({ line, column }: Position): EditorPosition {
  return { line: line - 1, character: column - 1 };
}

export function rangeOf(buffer: TextDocument, { start, end }: Extent): Range {
  return { start: buffer.positionAt(start), end: buffer.positionAt(end) };
}

export function locationOf(path: string, position: Position): Location {
  const start = toEditor(position);
  return { uri: pathToFileURL(path).href, range: { start, end: start } };
}
