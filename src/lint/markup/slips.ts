// Faults of nesting that come in pairs, and are one slip.
import { once } from "../../model/once.js";
import { BLOCK_TAGS } from "../../page/elements.js";
import type { Page } from "../../page/page.js";
import { checkNesting } from "./nesting.js";
import { scanMarkup, type Tag } from "./tags.js";

export interface TagSlips {
  /** Start tags typed for end tags, and the reverse, each with the tag that it should pair with. */
  turned: Map<Tag, Tag>;
  /** Unknown tags, each with the end tag that shows what was meant. */
  mistyped: Map<Tag, Tag>;
  /** Tags that are at fault only through one of those, or through the tag just before them. */
  echoes: Set<Tag>;
}

/** How many tags of other names may stand between the two. */
const MAX_BETWEEN = 8;

export const findTagSlips = once((page: Page): TagSlips => {
  const nesting = checkNesting(page);
  const [unclosed, stray] = [new Set(nesting.unclosed), new Set(nesting.stray)];
  const unknown = new Set(nesting.unknown);
  const slips: TagSlips = { turned: new Map(), mistyped: new Map(), echoes: new Set() };
  const { tags } = scanMarkup(page);
  for (const [index, tag] of tags.entries()) {
    if (!unclosed.has(tag) && !stray.has(tag) && !unknown.has(tag)) continue;
    const following = tags.slice(index + 1, index + 2 + MAX_BETWEEN);
    const [next] = following;
    if (next && stray.has(tag) && stray.has(next) && next.start === tag.end) slips.echoes.add(next);
    if (slips.echoes.has(tag) || slips.turned.has(tag) || BLOCK_TAGS.has(tag.name)) continue;
    if (unknown.has(tag) && next && stray.has(next) && !BLOCK_TAGS.has(next.name)) {
      slips.mistyped.set(tag, next);
      slips.echoes.add(next);
    }
    const twin = following.find(({ name }) => name === tag.name || BLOCK_TAGS.has(name));
    if (twin?.name !== tag.name || twin.start === tag.end || twin.attributes !== "") continue;
    const [turned, partner] = tag.isEnd ? [tag, twin] : [twin, tag];
    if (!(tag.isEnd ? stray : unclosed).has(twin)) continue;
    slips.turned.set(turned, partner);
    slips.echoes.add(partner);
  }
  return slips;
});
