import type { Document } from "../../model/document.js";
import { printableJson } from "../../model/printable.js";
import { toSchemeIndexJson } from "../spec/entries.js";

/** The front ends read a bare array, so this format alone has no version. */
export function writeSchemeIndex(documents: readonly Document[]): string {
  return `${printableJson(toSchemeIndexJson(documents), 2)}\n`;
}
