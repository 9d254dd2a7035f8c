// The outline of an HTML or Markdown document: its prose, with each entry as a definition.
import { createDescriber, type Describer } from "../../extract/descriptions/describer.js";
import type { Entry, Extraction } from "../../extract/extraction.js";
import type { Metadata } from "../../model/metadata.js";
import type { Span } from "../../page/page.js";
import { Converter } from "../../prose/convert.js";
import { leavesOf, paragraph, text, textOf } from "../../prose/nodes.js";
import type { Block } from "../../prose/tree.js";
import { isDefinition } from "./definitions.js";
import { joinNamedSections } from "./in-text.js";
import { joinLeadIns } from "./lead-ins.js";
import type { Outline, Part } from "./manual.js";
import { isPrototype, readEntry } from "./outline-entry.js";
import { returnDescriptions, shownEntries, withoutSyntaxHeadings } from "./shown-entries.js";
import { nestSubEntries } from "./sub-entries.js";
import { convertBetween } from "./topics.js";

/** A page's prose in the order of the source, before any text moves between its parts. */
interface ConvertedPage {
  extraction: Extraction;
  inOrder: Part[];
  /** Those with no text after them. */
  lastAnchors: string[];
  /** It reads `inOrder`, and so serves only until that is arranged. */
  describer: Describer;
}

export function outlineOfPage(extraction: Extraction, withSummaries = true): Outline {
  return arrangeOutline(convertPage(extraction), withSummaries);
}

export function convertPage(extraction: Extraction): ConvertedPage {
  const { page, metadata, definitions } = extraction;
  const converter = new Converter(page, metadata.url);
  const found = new Map(definitions.map((definition) => [definition.name, definition]));
  const lookUp = found.get.bind(found);
  const stretches: Part[][] = [];
  const bodies = new Map<Span, Block[]>();
  let from = 0;
  let above: Entry | undefined;
  for (const { entry, group, items } of shownEntries(extraction)) {
    stretches.push(convertBetween(converter, { from, to: entry.head.from }, above, entry));
    const read = readEntry(entry, converter, lookUp);
    const body = read.length === 1 && read[0]?.type === "definition" ? read[0].children : undefined;
    // A prototype may have come down from the head, and says nothing of what a name does.
    if (body && !body.slice(0, 1).some(isPrototype)) bodies.set(entry.body, body);
    const parts = read.map((part): Part => {
      if (part.type !== "definition") return part;
      const mainFor = part.signatures
        .flatMap((signature) => signature.names)
        .filter((name) => lookUp(name)?.group === group);
      const pointer = items !== undefined && {
        isRepeat: true,
        isInText: false,
        children: [paragraph(text(`See ${items} of the numbered list above.`))],
      };
      return { ...part, ...pointer, group, mainFor };
    });
    stretches.push(parts);
    from = entry.body.to;
    above = entry;
  }
  stretches.push(convertBetween(converter, { from, to: page.end }, above, undefined));
  const describer = createDescriber(extraction, bodies);
  return { extraction, inOrder: stretches.flat(), lastAnchors: converter.anchors, describer };
}

/** Summaries take time to choose, and only some pages show any. */
export function arrangeOutline(
  { extraction, inOrder, lastAnchors, describer }: ConvertedPage,
  withSummaries: boolean,
): Outline {
  const { page, metadata, definitions } = extraction;
  if (withSummaries) {
    const found = new Map(definitions.map((definition) => [definition.name, definition]));
    for (const part of inOrder.filter(isDefinition)) {
      const own = part.mainFor.flatMap((name) => found.get(name) ?? []);
      part.summaries = new Map(own.map((each) => [each.name, describer.summary(each)]));
    }
  }
  const parts = joinLeadIns(joinNamedSections(withoutSyntaxHeadings(inOrder)));
  returnDescriptions(parts);
  if (definitions.some(({ notation }) => notation)) nestSubEntries(parts, extraction);
  const anchors = [...takeTitle(parts, metadata), ...lastAnchors];
  return { metadata, path: page.source.path, anchors, parts, definitions };
}

/** Removes the document's own title, which the manual's replaces, and returns its anchors. */
function takeTitle(parts: Part[], { srfi, title }: Metadata): string[] {
  const letters = (value: string): string => value.replace(/[^\p{L}\p{N}]/gu, "").toLowerCase();
  const wordsOf = (part?: Part): string =>
    part?.type === "heading" || part?.type === "paragraph" ? letters(textOf(part.children)) : "";
  const bare = (words: string): string => words.replace(/^(?:srfi)?\d*/, "");
  const isTitle = (part?: Part): boolean =>
    title !== null && bare(wordsOf(part)) === bare(letters(title));

  const start = parts.findIndex((part) => part.type === "heading");
  if (start < 0) return [];
  let end = wordsOf(parts[start]) === `srfi${srfi}` ? start + 1 : start;
  // The oldest template has a section headed "Title".
  if (wordsOf(parts[end]) === "title" && isTitle(parts[end + 1])) end += 2;
  else if (isTitle(parts[end])) end++;
  return leavesOf(parts.splice(start, end - start) as Block[]).flatMap((leaf) => leaf.anchors);
}
