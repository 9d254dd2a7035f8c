// A description is cut from its page, and must read well without what stood around it.
import { leavesOf } from "./nodes.js";
import { plainText } from "./plain-text.js";
import type { Block } from "./tree.js";

/** What joined the description to a signature on the same line. */
const LEFTOVER = /^(?:[:.,;]|[-–—]{1,3})(?: |$)/;

/** A full stop that ends no sentence. */
const ABBREVIATION = /(?:\b(?:e\.g|i\.e|cf|vs|viz|resp|[Ss]ec|al)|\.\.|[ (])\.$/;

/** A label that opens a paragraph of a description in the style of the Scheme reports. */
const OPENING_LABEL = /^(?:Syntax|Semantics|Description|Purpose): /;

/** Without the container that only indented it, or the punctuation that led into it. */
export function asDescription(blocks: Block[]): Block[] {
  const [first, ...rest] = blocks;
  if (first?.type === "blockquote") return asDescription([...first.children, ...rest]);
  if (first?.type === "list" && first.items.length === 1) {
    return asDescription([...first.items.flat(), ...rest]);
  }
  if (first?.type !== "paragraph") return blocks;
  const [opening, ...others] = first.children;
  if (opening?.type !== "text" || !LEFTOVER.test(opening.value)) return blocks;
  const value = opening.value.replace(LEFTOVER, "");
  const children = value === "" ? others : [{ ...opening, value }, ...others];
  if (children[0]?.type === "break") children.shift();
  if (children.length > 0) return [{ ...first, children }, ...rest];
  const [next] = leavesOf(rest);
  next?.anchors.unshift(...first.anchors);
  return asDescription(rest);
}

/** The first sentence of prose, as plain text. */
export function summaryOf(blocks: readonly Block[]): string {
  const paragraphs = leavesOf(blocks).filter((leaf) => leaf.type === "paragraph");
  const isProse = ({ children }: (typeof paragraphs)[number]): boolean =>
    children.some((node) => node.type === "text" && /\p{L}{2}/u.test(node.value));
  const first = paragraphs.find(isProse) ?? paragraphs[0];
  if (!first) return "";

  let sentence = "";
  for (const node of first.children) {
    const piece = plainText([node]);
    // Code may hold full stops of its own.
    const ends = node.type === "inlineCode" ? [] : piece.matchAll(/\.[)"”]?(?= |$)/g);
    for (const { 0: stop, index } of ends) {
      const upToStop = sentence.slice(-8) + piece.slice(Math.max(index - 8, 0), index + 1);
      if (!ABBREVIATION.test(upToStop)) return tidy(sentence + piece.slice(0, index) + stop);
    }
    sentence += piece;
  }
  return tidy(sentence);
}

const tidy = (sentence: string): string => sentence.replace(OPENING_LABEL, "").replace(/:$/, ".");
