// The attribution that ends every page.
import { leavesOf, link, paragraph, styled, text, textOf } from "../../prose/nodes.js";
import { singleLine } from "../../prose/plain-text.js";
import type { Block, Heading, Paragraph } from "../../prose/tree.js";
import { baseName } from "./file-names.js";
import type { Outline, Part } from "./manual.js";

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

/** Parts the document's closing copyright section from the rest, so that it is not said twice. */
export function splitOffNotice(outline: Outline): { parts: Part[]; notice: Block[] } {
  const { parts, metadata } = outline;
  const start = parts.findLastIndex(({ type }) => type === "heading" || type === "definition");
  const last = parts[start];
  if (last?.type !== "heading" || !/copyright/i.test(textOf(last.children))) {
    return { parts, notice: noticeOf(outline) };
  }
  const own = [{ ...last, depth: 2 }, ...(parts.slice(start + 1) as Block[])];
  const said = lettersOf(
    leavesOf(own)
      .map((leaf) => textOf(leaf.children))
      .join(""),
  );
  const licence = metadata.license?.text ?? "";
  const missing = said.includes(lettersOf(licence).slice(0, 40)) ? [] : paragraphsOf(licence);
  return { parts: parts.slice(0, start), notice: [...own, ...missing, sourceOf(outline)] };
}

const lettersOf = (value: string): string => value.replace(/[^a-z]/gi, "");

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
