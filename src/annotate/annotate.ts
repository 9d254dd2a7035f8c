import type { EntrySignature, Extraction } from "../extract/extraction.js";
import { allSignatures } from "../lint/signatures.js";
import { SrfidocError } from "../model/error.js";
import type { Page } from "../page/page.js";
import { applyEdits } from "../read/edits.js";
import { isWiki } from "../read/format.js";
import type { Source } from "../read/source.js";
import { markMetadata } from "./mark-metadata.js";
import { isMarked, markSignatures } from "./mark-signatures.js";
import { Marker } from "./marker.js";

export interface Annotated {
  /** The source with the standard classes and ids. Nothing else in it is changed. */
  text: string;
  /** The signatures where no tag can stand, as in a code block of Markdown. */
  unmarked: EntrySignature[];
  /** The names on lines that read as signatures only once the others were marked. No mark is sure. */
  gained: string[];
}

/** Marks a document up. `read` extracts the result, which must read as the original does. */
export async function annotate(
  original: Extraction,
  read: (source: Source) => Promise<Extraction>,
): Promise<Annotated> {
  const { source } = original.page;
  if (isWiki(source.format)) {
    throw new SrfidocError("wiki text has no place for classes; annotate takes HTML or Markdown");
  }
  const marker = new Marker(original.page);
  const unmarked = markSignatures(original, marker);
  markMetadata(original, marker);
  const text = applyEdits(source.text, marker.edits());
  if (text === source.text) return { text, unmarked, gained: [] };

  const result = await read({ ...source, text });
  if (visibleText(result.page) !== visibleText(original.page)) {
    throw new SrfidocError(
      "marks would change its text; first mend the tags that `srfidoc lint` reports",
    );
  }
  // The extractor learns a document's style from its marks, and may now take a line that it refused.
  const known = new Set(unmarked.map(({ parsed }) => parsed.name));
  const gained = allSignatures(result)
    .filter((each) => !isMarked(result.page, each) && !known.has(each.parsed.name))
    .map(({ parsed }) => parsed.name);
  return { text, unmarked, gained: [...new Set(gained)] };
}

function visibleText({ lines }: Page): string {
  return lines.map(({ text }) => text).join("\n");
}
