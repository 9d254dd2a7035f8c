import type { Element, ElementContent } from "hast";
import type { Flow, Handler } from "../flow.js";
import { grammarOfList } from "../grammar.js";
import { separated, textOf } from "../nodes.js";
import type { Block, DefinitionList, Paragraph } from "../tree.js";
import { isShown, lostItsStart, splitAtHeading } from "./containers.js";

type Item = DefinitionList["items"][number];

/** A description with no term only indents its text, and a term that describes nothing is text. */
export const definitionList: Handler = (element, flow) => {
  flow.endParagraph();
  const items = readItems(element, flow);
  const grammar = grammarOfList(items);
  if (grammar) return flow.addBlocks([grammar]);
  const [only] = items;
  if (items.length === 1 && only && isCaptioned(only))
    return flow.addBlocks([...only.terms, ...only.children]);
  let open: DefinitionList | undefined;
  for (const { terms, children } of items) {
    const [inside, after] = splitAtHeading(children);
    const isItem = terms.length > 0 && (inside.length > 0 || open !== undefined);
    if (isItem && !open) flow.addBlocks([(open = { type: "definitionList", items: [] })]);
    if (isItem) open?.items.push({ terms, children: withNamesInRow(inside) });
    else flow.addBlocks([...terms, ...inside]);
    flow.addBlocks(after);
    if (after.length > 0) open = undefined;
  }
};

/** Descriptions of one name each are a list of names. */
function withNamesInRow(blocks: Block[]): Block[] {
  const names = blocks.filter(
    (block): block is Paragraph =>
      block.type === "paragraph" &&
      block.children.length === 1 &&
      block.children[0]?.type === "inlineCode" &&
      !textOf(block.children).includes(" "),
  );
  if (names.length < 2 || names.length < blocks.length) return blocks;
  const children = separated(
    names.flatMap((name) => name.children),
    ", ",
  );
  return [{ type: "paragraph", anchors: names.flatMap((name) => name.anchors), children }];
}

/** A lone term such as "Examples:" only brings in what follows. */
const isCaptioned = ({ terms }: Item): boolean =>
  terms.length === 1 && /^\p{Lu}[\p{L} ]+:$/u.test(textOf(terms[0]?.children ?? []));

function readItems(element: Element, flow: Flow): Item[] {
  let item: Item = { terms: [], children: [] };
  const items = [item];
  for (const { isTerm, nodes } of groupParts(element)) {
    const blocks = isTerm ? flow.blocksOf(nodes).map(asTerm) : flow.blocksOf(nodes);
    if (isTerm && blocks.length > 0 && item.children.length > 0) {
      items.push((item = { terms: [], children: [] }));
    }
    for (const block of blocks) {
      if (isTerm && item.children.length === 0 && block.type === "paragraph")
        item.terms.push(block);
      else item.children.push(block);
    }
  }
  return items;
}

/** A `<pre>` around a few words of a term only sets their font. */
function asTerm(block: Block): Block {
  const isWords = block.type === "code" && /^\p{Lu}[\p{L} ]+:?$/u.test(textOf(block.children));
  return isWords ? { type: "paragraph", anchors: block.anchors, children: block.children } : block;
}

function groupParts(element: Element): { isTerm: boolean; nodes: ElementContent[] }[] {
  const parts = [{ isTerm: false, nodes: [] as ElementContent[] }];
  for (const child of element.children.flatMap(withoutWrapper)) {
    if (isShown(child, "dt") && !lostItsStart(child)) {
      parts.push({ isTerm: true, nodes: [child] }, { isTerm: false, nodes: [] });
    } else parts.at(-1)?.nodes.push(child);
  }
  return parts;
}

/** HTML allows a `<div>` around a term and its description. Its id stays, on an empty element. */
function withoutWrapper(node: ElementContent): ElementContent[] {
  const isWrapper = isShown(node, "div") && node.children.some((child) => isShown(child, "dt"));
  return isWrapper ? [{ ...node, children: [] }, ...node.children] : [node];
}
