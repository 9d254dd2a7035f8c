// The outline of an HTML or Markdown document: its prose, with each entry as a definition.
import { createDescriber } from "../../extract/descriptions/describer.js";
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
import { readEntry } from "./outline-entry.js";
import { returnDescriptions, shownEntries, withoutSyntaxHeadings } from "./shown-entries.js";
import { nestSubEntries } from "./sub-entries.js";
import { convertBetween } from "./topics.js";

/** Summaries take time to choose, and only some pages show any. */
export function outlineOfPage(extraction: Extraction, withSummaries = true): Outline {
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
    if (read.length === 1 && read[0]?.type === "definition")
      bodies.set(entry.body, read[0].children);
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

  const inOrder = stretches.flat();
  if (withSummaries) {
    // The descriptions are still as they were converted, before any text moves between them.
    const { summary } = createDescriber(extraction, bodies);
    for (const part of inOrder.filter(isDefinition)) {
      const own = part.mainFor.flatMap((name) => lookUp(name) ?? []);
      part.summaries = new Map(own.map((each) => [each.name, summary(each)]));
    }
  }
  const parts = joinLeadIns(joinNamedSections(withoutSyntaxHeadings(inOrder)));
  returnDescriptions(parts);
  if (definitions.some(({ notation }) => notation)) nestSubEntries(parts, extraction);
  const anchors = [...takeTitle(parts, metadata), ...converter.anchors];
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
