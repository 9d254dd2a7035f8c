import type { Document } from "../../model/document.js";
import type { DefinitionLine } from "../../model/exports.js";
import { FORMAT_VERSION } from "../../model/format-version.js";
import { printableJson } from "../../model/printable.js";

export function writeJson(documents: readonly Document[]): string {
  return `${printableJson({ formatVersion: FORMAT_VERSION, documents }, 2)}\n`;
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
