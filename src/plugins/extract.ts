import type { Root } from "hast";
import type { Plugin } from "unified";
import { toDocument } from "../extract/document.js";
import type { Document } from "../model/document.js";
import { extractionOf } from "./extraction.js";

declare module "vfile" {
  interface DataMap {
    /** Set by `srfiExtract`. */
    srfi: Document;
  }
}

export interface SrfiExtractOptions {
  /** Trust class attributes alone, and guess nothing from the layout. */
  markedOnly?: boolean;
}

/** Puts the document's index in `file.data.srfi`, and its diagnostics in `file.messages`. */
export const srfiExtract: Plugin<[SrfiExtractOptions?], Root> =
  ({ markedOnly = false } = {}) =>
  (tree, file) => {
    const document = toDocument(extractionOf(tree, file, markedOnly));
    file.data.srfi = document;
    for (const { code, message, position } of document.diagnostics) {
      file.message(message, { place: position, ruleId: code, source: "srfidoc" });
    }
  };
