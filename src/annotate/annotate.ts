import type { EntrySignature, Extraction } from "../extract/extraction.js";
import { SrfidocError } from "../model/error.js";
import type { Page } from "../page/page.js";
import { applyEdits } from "../read/edits.js";
import { isWiki } from "../read/format.js";
import type { Source } from "../read/source.js";
import { markMetadata } from "./mark-metadata.js";
import { markSignatures } from "./mark-signatures.js";
import { Marker } from "./marker.js";

export interface Annotated {
  /** The source with the standard classes and ids. Nothing else in it is changed. */
  text: string;
  /** The signatures where no tag can stand, as in a code block of Markdown. */
  unmarked: EntrySignature[];
  /** The names that read as definitions only once the others were marked. They are marked too. */
  gained: string[];
}

const MAX_READINGS = 5;

/** Marks a document up. `read` extracts the result, which must read as the original does. */
export async function annotate(
  original: Extraction,
  read: (source: Source) => Promise<Extraction>,
): Promise<Annotated> {
  const { source } = original.page;
  if (isWiki(source.format)) {
    throw new SrfidocError("wiki text has no place for classes; annotate takes HTML or Markdown");
  }
  let marker = new Marker(original.page);
  const unmarked = markSignatures(original, marker);
  markMetadata(original, marker);

  let { text } = source;
  let result = original;
  for (let reading = 0; reading < MAX_READINGS; reading++) {
    const marked = applyEdits(text, marker.edits());
    if (marked === text) break;
    text = marked;
    result = await read({ ...source, text });
    if (visibleText(result.page) !== visibleText(original.page)) {
      throw new SrfidocError(
        "marks would change its text; first mend the tags that `srfidoc lint` reports",
      );
    }
    // The extractor learns a document's style from its marks, and may now take a line that it refused.
    marker = new Marker(result.page);
    markSignatures(result, marker);
  }
  const known = new Set(original.definitions.map(({ name }) => name));
  const gained = result.definitions.map(({ name }) => name).filter((name) => !known.has(name));
  return { text, unmarked, gained };
}

function visibleText({ lines }: Page): string {
  return lines.map(({ text }) => text).join("\n");
}
