import type { Root } from "hast";
import type { VFile } from "vfile";
import { extract } from "../extract/extract.js";
import type { Extraction } from "../extract/extraction.js";
import { sourceFromText } from "../read/source.js";

/** Sources whose path is not given are read as HTML, which is what a hast tree mostly is. */
const UNNAMED = "document.html";

const extractions = new WeakMap<Root, Extraction>();

/** The extraction of a tree. The plugins of one processor share it, so it is made once. */
export function extractionOf(tree: Root, file: VFile, markedOnly?: boolean): Extraction {
  const known = markedOnly === undefined ? extractions.get(tree) : undefined;
  const source = sourceFromText(String(file), file.path ?? UNNAMED);
  const extraction = known ?? extract(source, tree, { markedOnly });
  extractions.set(tree, extraction);
  return extraction;
}
