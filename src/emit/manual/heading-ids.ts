// A Markdown reader gives each heading an id of its own making. `string?` gets `string`, and would
// then take the links that were meant for our anchor of that name.
import GithubSlugger from "github-slugger";
import { textOf } from "../../prose/nodes.js";
import type { Inline, LeafBlock } from "../../prose/tree.js";
import { fragmentOf } from "../../prose/urls.js";
import { nameDealer } from "./file-names.js";

export const RENAMED_PREFIX = "to-";

/** As Python-Markdown makes it, before it numbers those that repeat. */
const pythonSlug = (title: string): string =>
  title
    .normalize("NFKD")
    .replace(/[^\w\s-]/g, "")
    .trim()
    .toLowerCase()
    .replace(/[-\s]+/g, "-");

/** Renames each anchor on a page that the id of some other heading would hide, and its links. */
export function avoidHeadingIds(leaves: readonly LeafBlock[]): void {
  const slugger = new GithubSlugger();
  const headingIds = new Set<string>();
  const clashes: [LeafBlock, number][] = [];
  // Of two elements with one id, a browser finds the first.
  for (const leaf of leaves) {
    leaf.anchors.forEach((anchor, index) => headingIds.has(anchor) && clashes.push([leaf, index]));
    if (leaf.type !== "heading") continue;
    const title = textOf(leaf.children);
    headingIds.add(slugger.slug(title)).add(pythonSlug(title));
  }
  if (clashes.length === 0) return;

  const deal = nameDealer([...headingIds, ...leaves.flatMap((leaf) => leaf.anchors)]);
  const renamed = new Map<string, string>();
  for (const [{ anchors }, index] of clashes) {
    const anchor = anchors[index] ?? "";
    anchors[index] = deal(RENAMED_PREFIX + anchor);
    renamed.set(fragmentOf(anchor), fragmentOf(anchors[index]));
  }
  for (const leaf of leaves) relink(leaf.children, renamed);
}

function relink(nodes: readonly Inline[], renamed: ReadonlyMap<string, string>): void {
  for (const node of nodes) {
    if (node.type === "link") node.url = renamed.get(node.url) ?? node.url;
    else if ("children" in node) relink(node.children, renamed);
  }
}
