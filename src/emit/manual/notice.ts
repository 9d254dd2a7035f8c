// The attribution that ends every page.
import { leavesOf, link, paragraph, styled, text, textOf } from "../../prose/nodes.js";
import { singleLine } from "../../prose/plain-text.js";
import type { Block, Heading, Paragraph } from "../../prose/tree.js";
import { baseName } from "./file-names.js";
import type { Outline, Part } from "./manual.js";
import { endOfText, opensSection, titleOf } from "./sections.js";

const heading = (title: string): Heading => ({
  type: "heading",
  depth: 2,
  anchors: [],
  children: [text(title)],
});

/** A notice made from the metadata, for a page that lacks the document's own. */
export function noticeOf(outline: Outline): Block[] {
  const { copyright, license } = outline.metadata;
  if (outline.isOwnText) return [];
  const statements = [...paragraphsOf(copyright), ...paragraphsOf(license?.text)];
  return [
    heading(statements.length > 0 ? "Copyright" : "Source"),
    ...statements,
    sourceOf(outline),
  ];
}

/** Parts the document's own notice from the rest, so that it is not said twice. */
export function splitOffNotice(outline: Outline): { parts: Part[]; notice: Block[] } {
  const { parts, metadata } = outline;
  const start = startOfNotice(outline);
  const first = parts[start];
  if (!first) return { parts, notice: noticeOf(outline) };
  let end = endOfText(parts, start);
  const isWithin = (part: Part | undefined): boolean =>
    first.type === "heading" && part?.type === "heading" && part.depth > first.depth;
  while (isOfCopyright(parts[end]) || isWithin(parts[end])) end = endOfText(parts, end);
  const blocks = (parts.slice(start, end) as Block[])
    .filter(({ type }) => type !== "thematicBreak")
    .map((block, index) => (index > 0 && block.type === "heading" ? asRunIn(block) : block));
  const own =
    first.type === "heading"
      ? blocks.with(0, { ...first, depth: 2 })
      : [heading("Copyright"), ...blocks];
  const said = lettersOf(
    leavesOf(own)
      .map((leaf) => textOf(leaf.children))
      .join(""),
  );
  const licence = metadata.license?.text ?? "";
  const missing = said.includes(lettersOf(licence).slice(0, 40)) ? [] : paragraphsOf(licence);
  return {
    parts: parts.toSpliced(start, end - start),
    notice: [...own, ...missing, sourceOf(outline)],
  };
}

const isOfCopyright = (part: Part | undefined): boolean => titleOf(part).includes("copyright");

/** A notice has one heading, and those of its parts become lines in bold. */
const asRunIn = ({ anchors, children }: Heading): Paragraph => ({
  type: "paragraph",
  anchors,
  children: [styled("strong", textOf(children))],
});

/** The closing headings that speak of copyright, or else the statement itself in the last section. */
function startOfNotice({ parts, metadata }: Outline): number {
  const sections = parts.filter(opensSection);
  const closing = sections[sections.findLastIndex((part) => !isOfCopyright(part)) + 1];
  if (closing) return parts.indexOf(closing);
  const last = parts.findLastIndex(opensSection);
  const headed = parts.findLastIndex((part) => /^copyright(?: notice)?$/.test(titleOf(part)));
  const statement = lettersOf(metadata.copyright ?? "");
  if (headed >= 0 || statement === "") return headed;
  return parts.findIndex(
    (part, index) =>
      index > last &&
      part.type === "paragraph" &&
      lettersOf(textOf(part.children)).startsWith(statement),
  );
}

const lettersOf = (value: string): string => value.replace(/[^a-z]/gi, "");

/** Parts an editor's time stamp from the notice. It belongs with the revisions. */
export function splitOffStamp(notice: readonly Block[]): { notice: Block[]; stamps: Block[] } {
  const isStamp = (block: Block): boolean =>
    block.type === "paragraph" && /^Last modified:.{0,60}$/.test(textOf(block.children));
  return { notice: notice.filter((block) => !isStamp(block)), stamps: notice.filter(isStamp) };
}

function paragraphsOf(statement: string | null | undefined): Paragraph[] {
  return (statement ?? "")
    .split("\n\n")
    .map(singleLine)
    .filter(Boolean)
    .map((words) => paragraph(text(words)));
}

function sourceOf({ metadata: { url }, path }: Outline): Paragraph {
  const source =
    url === null ? styled("inlineCode", singleLine(baseName(path))) : link(url, text(url));
  return paragraph(text("Source: "), source);
}
