import type { Element, ElementContent, Properties } from "hast";
import { once } from "../../model/once.js";
import type { Box, Page } from "../../page/page.js";
import type { Handler } from "../flow.js";
import type { Block, List } from "../tree.js";
import { isShown, lostItsStart, splitAtHeading } from "./containers.js";

/** CommonMark reads no larger number as a list marker. */
const MAX_START = 99_999_999;

export const list: Handler = (element, flow) => {
  flow.endParagraph();
  const hasNoMarkers = /list-style(?:-type)?\s*:\s*none/.test(String(element.properties.style));
  let open: List | undefined;
  for (const { item, nodes } of groupItems(element)) {
    if (item) flow.conversion.noteAnchor(item);
    const [inside, after] = splitAtHeading(flow.blocksOf(nodes).filter(isContent));
    const isDisplay = hasNoMarkers && !open && inside[0]?.type === "code";
    if (!item || lostItsStart(item) || isDisplay) flow.addBlocks(inside);
    else if (open && isOnlySublist(inside, element)) open.items.at(-1)?.push(...inside);
    else if (inside.length > 0) {
      if (!open)
        flow.addBlocks([
          (open = {
            type: "list",
            start: numberOf(item, element, flow.conversion.page),
            items: [],
          }),
        ]);
      open.items.push(inside);
    }
    flow.addBlocks(after);
    if (after.length > 0) open = undefined;
  }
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

function numberOf(item: Element, element: Element, page: Page): number | null {
  if (element.tagName !== "ol") return null;
  const place = placesOfItems(page).get(item.properties) ?? 0;
  const start = Number(item.properties.value ?? Number(element.properties.start ?? 1) + place);
  return Number.isInteger(start) && start >= 0 && start <= MAX_START ? start : 1;
}

/** A bullet with nothing but a list in it only holds the subitems of the one before. */
const isOnlySublist = (blocks: readonly Block[], { tagName }: Element): boolean =>
  tagName !== "ol" && blocks.length === 1 && blocks[0]?.type === "list";

/** Items are set apart already, so a rule between them adds nothing. */
const isContent = (block: Block): boolean => block.type !== "thematicBreak";

/** Each item's place in its whole list. A cut copy of an item shares its properties. */
const placesOfItems = once((page: Page): Map<Properties, number> => {
  const places = new Map<Properties, number>();
  const counts = new Map<Box | undefined, number>();
  for (const { element, parent } of page.boxes) {
    if (element.tagName !== "li") continue;
    const place = counts.get(parent) ?? 0;
    places.set(element.properties, place);
    counts.set(parent, place + 1);
  }
  return places;
});
