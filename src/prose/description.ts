// A description is cut from its page, and must read well without what stood around it.
import { leavesOf } from "./nodes.js";
import { plainText } from "./plain-text.js";
import type { Block, Inline, LeafBlock } from "./tree.js";

/** What joined the description to a signature on the same line. */
const LEFTOVER = /^(?:[:.,;]|[-–—]{1,3})(?: |$)/;

/** Without the container that only indented it, or the punctuation that led into it. */
export function asDescription(blocks: Block[]): Block[] {
  const [first, ...rest] = blocks;
  if (first?.type === "thematicBreak") return asDescription(rest);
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
  if (next) next.anchors = [...first.anchors, ...next.anchors];
  return asDescription(rest);
}

/** A full stop that ends no sentence. */
const ABBREVIATION = /(?:\b(?:e\.g|i\.e|cf|vs|viz|resp|[Ss]ec|al)|\.\.|[ (])\.$/;

/** What opens a description but says nothing of it: a tag such as `[R5RS]`, or a label. */
const PREAMBLE = /^(?:\[[^\]]{1,24}\]:? |(?:Syntax|Semantics|Description|Purpose): )+/;

/** Code that completes a sentence is taken into the summary up to this length. */
const MAX_CODE_LENGTH = 80;

/** A sentence that leaves open what the thing does: a condition on its arguments, or a label. */
const SAYS_LITTLE =
  /^(?:It is an error (?:if|unless) |(?:\[[^\]]{1,24}\]|Syntax|Semantics|Description|Purpose)[:.]?$)/;

/** The first telling sentence, as plain text. Where there is only code, a short piece of that. */
export function summaryOf(blocks: readonly Block[]): string {
  const leaves = leavesOf(blocks);
  let first: string | undefined;
  for (const sentence of sentencesOf(leaves)) {
    if (!SAYS_LITTLE.test(sentence)) return sentence;
    first ??= sentence;
  }
  return first ?? shortCode(leaves[0]);
}

const isProse = (node: Inline): boolean => node.type === "text" && /\p{L}{2}/u.test(node.value);

function* sentencesOf(leaves: readonly LeafBlock[]): Generator<string> {
  for (const [index, { type, children }] of leaves.entries()) {
    const proseAt = type === "paragraph" ? children.findIndex(isProse) : -1;
    if (proseAt < 0) continue;
    // A line of code above the text gives a type or an example.
    const start = children.slice(0, proseAt).findLastIndex((node) => node.type === "break");
    for (const words of splitAtFullStops(children.slice(start + 1))) {
      const sentence = words.trimStart().replace(PREAMBLE, "");
      const code = /[.!?]$|\.[)"”]$/.test(sentence) ? "" : shortCode(leaves[index + 1]);
      if (sentence === "") continue;
      if (code === "") yield sentence.replace(/:$/, ".").replace(/,$/, " …");
      else yield `${sentence} ${code}`;
    }
  }
}

function* splitAtFullStops(nodes: readonly Inline[]): Generator<string> {
  let words = "";
  for (const node of nodes) {
    const piece = plainText([node]);
    // Code may hold full stops of its own.
    const stops = node.type === "inlineCode" ? [] : piece.matchAll(/\.[)"”]?(?= |$)/g);
    let from = 0;
    for (const { 0: stop, index } of stops) {
      const upToStop = words.slice(-8) + piece.slice(Math.max(index - 8, from), index + 1);
      if (ABBREVIATION.test(upToStop)) continue;
      yield words + piece.slice(from, index) + stop;
      words = "";
      from = index + stop.length;
    }
    words += piece.slice(from);
  }
  yield words;
}

function shortCode(leaf: LeafBlock | undefined): string {
  if (!leaf || (leaf.type !== "code" && leaf.children.some(isProse))) return "";
  const code = plainText(leaf.children).replace(/\s+/g, " ");
  return code.length <= MAX_CODE_LENGTH ? code : "";
}
