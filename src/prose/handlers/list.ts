import type { Element, ElementContent } from "hast";
import type { Flow, Handler } from "../flow.js";
import type { Block, List } from "../tree.js";
import { isShown, lostItsStart, splitAtHeading } from "./containers.js";

/** CommonMark reads no larger number as a list marker. */
const MAX_START = 99_999_999;

export const list: Handler = (element, flow) => {
  const blocks: Block[] = [];
  let open: List | undefined;
  for (const { item, nodes } of groupItems(element)) {
    if (item) flow.conversion.noteAnchor(item);
    const [inside, after] = splitAtHeading(flow.blocksOf(nodes).filter(isContent));
    if (!item || lostItsStart(item)) blocks.push(...inside);
    else if (inside.length > 0) {
      if (!open)
        blocks.push((open = { type: "list", start: numberOf(item, element, flow), items: [] }));
      open.items.push(inside);
    }
    blocks.push(...after);
    if (after.length > 0) open = undefined;
  }
  flow.addBlocks(blocks);
};

/** What stands between two items, often a nested list, belongs to the first. */
function groupItems(element: Element): { item?: Element; nodes: ElementContent[] }[] {
  const groups: { item?: Element; nodes: ElementContent[] }[] = [{ nodes: [] }];
  for (const child of element.children) {
    if (isShown(child, "li")) groups.push({ item: child, nodes: [...child.children] });
    else groups.at(-1)?.nodes.push(child);
  }
  return groups;
}

function numberOf(item: Element, element: Element, flow: Flow): number | null {
  if (element.tagName !== "ol") return null;
  const whole = lostItsStart(element) ? flow.conversion.wholeOf(element) : element;
  const place = whole.children
    .filter((child) => isShown(child, "li"))
    .findIndex((each) => each.properties === item.properties);
  const start = Number(item.properties.value ?? Number(element.properties.start ?? 1) + place);
  return Number.isInteger(start) && start >= 0 && start <= MAX_START ? start : 1;
}

/** Items are set apart already, so a rule between them adds nothing. */
const isContent = (block: Block): boolean => block.type !== "thematicBreak";
