// The tree of Info nodes: one for each section, as far down as Texinfo has sectioning commands.
import { plainText } from "../../../prose/plain-text.js";
import { text } from "../../../prose/nodes.js";
import type { Heading } from "../../../prose/tree.js";
import { asCode, headingNames, isDefinition } from "../definitions.js";
import { nameDealer, portableName } from "../file-names.js";
import type { Manual, Part } from "../manual.js";
import { type Context, nodeName } from "./inline.js";

export interface InfoNode {
  name: string;
  heading: Heading;
  /** 0 for the top, 1 for a chapter, and so on to `DEEPEST_LEVEL`. */
  level: number;
  parts: Part[];
  children: InfoNode[];
}

export const DEEPEST_LEVEL = 4;
const MAX_NAME_LENGTH = 50;

/** The nodes in order. A fragment's names start with its label, to stay distinct in any manual. */
export function nodesOf(manual: Manual, fragment: boolean): InfoNode[] {
  const title = manual.pages[0].title as Heading;
  const label = nodeName(manual.label) || "SRFI";
  const level = fragment ? Math.min(title.depth, DEEPEST_LEVEL) : 0;
  const top: InfoNode = {
    name: fragment ? label : "Top",
    heading: title,
    level,
    parts: [],
    children: [],
  };
  const deal = nameDealer(["Top", "Index", top.name], " ");
  const nodes = [top];
  const open = [top];
  for (const part of partsInOneFile(manual)) {
    const parent =
      part.type === "heading"
        ? open.findLast(({ heading }) => heading.depth < part.depth)
        : undefined;
    if (part.type !== "heading" || !parent || parent.level === DEEPEST_LEVEL) {
      nodes.at(-1)?.parts.push(part);
      continue;
    }
    const words = shortened(nodeName(plainText(part.children))) || "Section";
    const name = deal(fragment ? `${label} ${words}` : words);
    const node = { name, heading: part, level: parent.level + 1, parts: [], children: [] };
    parent.children.push(node);
    nodes.push(node);
    open.splice(open.indexOf(parent) + 1, Infinity, node);
  }
  return nodes;
}

/** Gives an anchor to each defined name that names no node. Anchors and nodes share one set of names. */
export function anchorDealer(nodes: readonly InfoNode[], fragment: boolean): Context["anchorOf"] {
  const deal = nameDealer(["Top", "Index", ...nodes.map(({ name }) => name)], " ");
  const served = new Set(nodes.map(({ name }) => name));
  return (name) => {
    const words = nodeName(name) === name ? name : portableName(name);
    const wish = fragment ? `${nodes[0]?.name} ${words}` : words;
    return served.has(wish) ? undefined : deal(wish);
  };
}

function shortened(name: string): string {
  if (name.length <= MAX_NAME_LENGTH) return name;
  const space = name.lastIndexOf(" ", MAX_NAME_LENGTH);
  return space > 0 ? name.slice(0, space) : name;
}

/** In Info a node is a page, so the pages of a split manual become nodes. */
function partsInOneFile({ pages: [main, ...others] }: Manual): Part[] {
  const depth = (main.title?.depth ?? 1) + 1;
  const chapter: Heading = { type: "heading", depth, anchors: [], children: [text("Definitions")] };
  const sections = others
    .flatMap((page) => page.parts.filter(isDefinition))
    .flatMap((definition) => [
      { ...chapter, depth: depth + 1, children: asCode(headingNames(definition)) },
      definition,
    ]);
  return [...main.parts, ...(others.length > 0 ? [chapter, ...sections] : []), ...main.notice];
}
