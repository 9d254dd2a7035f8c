// Lists as Markdown has them.
import { text, textOf } from "../nodes.js";
import type { Block, DefinitionList, Inline, List, Paragraph } from "../tree.js";

export const isOneParagraph = (item: Block[]): boolean =>
  item.length === 1 && item[0]?.type === "paragraph";

/** One paragraph, and perhaps a list that can follow it without a blank line. */
export function isTight([first, second, ...rest]: Block[]): boolean {
  if (first?.type !== "paragraph" || rest.length > 0) return false;
  if (second === undefined) return true;
  return second.type === "list" && (second.start ?? 1) === 1 && second.items.every(isTight);
}

/** CommonMark has no definition lists. Each item opens with its terms, on lines of their own. */
export function asList({ items }: DefinitionList): List {
  const asItem = ({ terms, children }: DefinitionList["items"][number]): Block[] => {
    const [first, ...rest] = children;
    const lines = [
      ...sideBySide(terms.map(inBold)),
      ...(first?.type === "paragraph" ? [first] : []),
    ];
    const opening: Paragraph = {
      type: "paragraph",
      anchors: lines.flatMap((line) => line.anchors),
      children: lines.flatMap((line): Inline[] => [{ type: "break" }, ...line.children]).slice(1),
    };
    return [opening, ...(first?.type === "paragraph" ? rest : children)];
  };
  return { type: "list", start: null, items: items.map(asItem) };
}

/** Terms of one word each share a line. */
function sideBySide(terms: Paragraph[]): Paragraph[] {
  if (terms.length < 2 || terms.some((term) => textOf(term.children).includes(" "))) return terms;
  const children = terms.flatMap((term) => [text(", "), ...term.children]).slice(1);
  return [{ type: "paragraph", anchors: terms.flatMap((term) => term.anchors), children }];
}

function inBold(term: Paragraph): Paragraph {
  const isPlain = term.children.every((node) => node.type === "text");
  return isPlain ? { ...term, children: [{ type: "strong", children: term.children }] } : term;
}

const TYPED_MARKER = /^(?:[·•]|(\d{1,3})\.) /;

/** Where the author typed a bullet or a number into each item, that is the list's own marker. */
export function withoutTypedMarkers(list: List): List {
  const isNumbered =
    list.start === null && list.items.length > 1 && /^1\. /.test(openingOf(list.items[0]) ?? "");
  const items: Block[][] = [];
  for (const item of list.items) {
    const [first, ...rest] = item;
    const [marker, number] = TYPED_MARKER.exec(openingOf(item) ?? "") ?? [];
    const fits = number === (isNumbered ? String(items.length + 1) : undefined);
    if (marker === undefined || !fits || first?.type !== "paragraph") return list;
    const opening = text((openingOf(item) ?? "").slice(marker.length));
    const children = [...(opening.value === "" ? [] : [opening]), ...first.children.slice(1)];
    items.push([{ ...first, children }, ...rest]);
  }
  return { ...list, start: isNumbered ? 1 : list.start, items };
}

function openingOf([first]: Block[] = []): string | undefined {
  const node = first?.type === "paragraph" ? first.children[0] : undefined;
  return node?.type === "text" ? node.value : undefined;
}
