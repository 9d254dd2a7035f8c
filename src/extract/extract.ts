import type { Root } from "hast";
import { createPage } from "../page/flatten.js";
import { findSections } from "../page/sections.js";
import type { Source } from "../read/source.js";
import { findDefinitions } from "./definitions.js";
import type { Extraction } from "./extraction.js";
import { readMetadata } from "./metadata/read-metadata.js";

export interface ExtractOptions {
  /** Trust class attributes alone, and guess nothing from the layout. */
  markedOnly?: boolean;
}

export function extract(source: Source, tree: Root, options: ExtractOptions = {}): Extraction {
  const page = createPage(source, tree);
  const sections = findSections(page);
  const { metadata, places } = readMetadata(page, sections);
  const found = findDefinitions(page, sections, metadata, options.markedOnly ?? false);
  return { page, sections, metadata, places, ...found };
}
