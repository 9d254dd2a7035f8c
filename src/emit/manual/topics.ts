// Text among the entries that has a head of its own, though it defines no name.
import { type Neighbour, topicIn } from "../../extract/entries/topics.js";
import type { Entry } from "../../extract/extraction.js";
import { linesIn } from "../../page/lines.js";
import type { Line, Span } from "../../page/page.js";
import type { Converter } from "../../prose/convert.js";
import { asDescription } from "../../prose/description.js";
import { styled, text, textOf } from "../../prose/nodes.js";
import type { Block, DefinitionList, Heading, LeafBlock, Paragraph } from "../../prose/tree.js";
import type { Part } from "./manual.js";

type Topic = LeafBlock & { isTopic: true };

export const isTopic = (part: Part | undefined): part is Topic => !!part && "isTopic" in part;

/** The text between two entries, with the head of each topic beside them as a block of its own. */
export function convertBetween(
  converter: Converter,
  span: Span,
  above: Entry | undefined,
  below: Entry | undefined,
): Block[] {
  const { page } = converter;
  const lines = linesIn(page, span);
  const isHeading = ({ headingDepth }: Line): boolean => headingDepth > 0;
  const [first, last] = [lines.findIndex(isHeading), lines.findLastIndex(isHeading)];
  const beside = (some: Line[], entry: Entry | undefined): Span[] =>
    entry ? some.flatMap((line) => topicIn(page, line, neighboursIn(entry)) ?? []) : [];
  const heads =
    first < 0
      ? beside(lines, above)
      : [...beside(lines.slice(0, first), above), ...beside(lines.slice(last + 1), below)];
  const blocks = converter.convert({ from: span.from, to: heads[0]?.from ?? span.to });
  heads.forEach((head, index) => {
    for (const block of converter.convert(head))
      blocks.push("anchors" in block ? Object.assign(block, { isTopic: true }) : block);
    const rest = { from: head.to, to: heads[index + 1]?.from ?? span.to };
    blocks.push(...asDescription(converter.convert(rest)));
  });
  return blocks;
}

const neighboursIn = ({ signatures }: Entry): Neighbour[] =>
  signatures.map(({ parsed, label }) => ({ text: parsed.text, label }));

/** A topic as a section. The ways to call one object share a heading. */
export function topicBlocks(topic: Topic, depth: number, above: Part | undefined): Block[] {
  const callee = calleeOf(topic);
  if (callee === undefined) return [headingOf(topic, depth)];
  if (isTopic(above) && calleeOf(above) === callee) return [topic];
  const children = [text("Calling "), styled("variable", callee)];
  return [{ type: "heading", depth, anchors: [], children }, topic];
}

const calleeOf = ({ children }: LeafBlock): string | undefined =>
  /^\(([^\s()]+)/.exec(textOf(children))?.[1];

/** A term that follows a definition in its list, as a section like that one's. */
export function peerBlocks(item: DefinitionList["items"][number], depth: number): Block[] {
  const anchors = item.terms.flatMap((term) => term.anchors);
  const children = item.terms.flatMap((term, index) =>
    index > 0 ? [text(", "), ...term.children] : term.children,
  );
  return [headingOf({ anchors, children }, depth), ...item.children];
}

const SEMANTICS = "Semantics";

/** A paragraph that follows a definition and is none of its text: after a rule, or under its label. */
export function setApart(paragraph: Paragraph, depth: number): Block[] {
  const [first, ...rest] = paragraph.children;
  if (first?.type !== "text" || !first.value.startsWith(`${SEMANTICS}: `))
    return [{ type: "thematicBreak" }, paragraph];
  const children = [text(first.value.slice(`${SEMANTICS}: `.length)), ...rest];
  const heading = headingOf({ anchors: [], children: [text(SEMANTICS)] }, depth);
  return [heading, { ...paragraph, children }];
}

function headingOf(
  { anchors, children }: Pick<LeafBlock, "anchors" | "children">,
  depth: number,
): Heading {
  const [title, stop] = children;
  const isRunIn = stop?.type === "text" && stop.value === "." && title && "children" in title;
  const words = isRunIn ? title.children : children;
  return {
    type: "heading",
    depth,
    anchors,
    children: words.filter(({ type }) => type !== "break"),
  };
}
