// A description is cut from its page, and must read well without what stood around it.
import { leavesOf } from "./nodes.js";
import { createChooser } from "./summary/choose.js";
import { finished, sentencesOf } from "./summary/sentences.js";
import { NOBODY } from "./summary/subject.js";
import type { Block } from "./tree.js";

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

/** The first telling sentence, as plain text, for a description whose names are not known. */
export function summaryOf(blocks: readonly Block[]): string {
  const chosen = createChooser(blocks)(NOBODY);
  if (chosen) return chosen.text;
  const [first] = sentencesOf(blocks);
  return first ? finished(first) : "";
}
