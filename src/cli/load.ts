import { extract, type ExtractOptions } from "../extract/extract.js";
import type { Extraction } from "../extract/extraction.js";
import { parseSource } from "../read/parse.js";
import type { Source } from "../read/source.js";

/** Parses and extracts an HTML or Markdown source, with what the files around it add. */
export async function loadExtraction(
  source: Source,
  options?: ExtractOptions,
): Promise<Extraction> {
  return extract(source, await parseSource(source), options);
}
