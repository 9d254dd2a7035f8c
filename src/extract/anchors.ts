import { anchorOf } from "../page/elements.js";
import type { Page } from "../page/page.js";
import { countAtMost } from "../read/locator.js";

/** Gives the anchor that leads best to a name at a tree offset. */
export function createAnchorFinder(page: Page): (name: string, offset: number) => string | null {
  const anchors = page.boxes.flatMap(({ element, from }) => {
    const id = anchorOf(element);
    return id === undefined ? [] : { id, from };
  });
  return (name, offset) => {
    const count = countAtMost(anchors, offset, ({ from }) => from);
    // Authors stack the anchors of signatures that share a description, or put them just after.
    const near = anchors.slice(Math.max(count - 12, 0), count + 1);
    return near.findLast(({ id }) => id === name)?.id ?? anchors[count - 1]?.id ?? null;
  };
}
