import type { Block, List } from "./tree.js";

const isBullets = (block: Block | undefined): block is List =>
  block?.type === "list" && block.start === null;

/** Some editors wrap each item in a list of its own. */
export function joinLoneItems(blocks: Block[]): Block[] {
  if (blocks.length < 2) return blocks;
  const joined: Block[] = [];
  for (const block of blocks) {
    const last = joined.at(-1);
    const isLone = isBullets(block) && block.items.length === 1;
    if (isLone && isBullets(last)) last.items.push(...block.items);
    else joined.push(block);
  }
  return joined;
}
